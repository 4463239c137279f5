// The trusted checker. docs/proofs/certificates.md gives the format and the reason for each rule.
//
// This folder includes the standard library and nothing else: it has its own parser and its own
// simulator. The mathematics is in rules/, and files/ only brings it the lines. Every function
// either returns what it has proved or throws a Failure.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace dualmem::check {

/// The values are the exit codes.
enum class Status : int { proved = 0, rejected = 1, unreadable = 2, incomplete = 3 };

struct Failure : std::runtime_error {
  Failure(Status why, const std::string& message) : std::runtime_error(message), status(why) {}
  Status status;
};

/// Only a whole algorithm, a table with a rule for the endpoints, can be shown to explore. Only
/// one that is marked as stopping can be shown to stop with nodes unvisited. A linear table leaves
/// every gadget, and a linear whole algorithm explores every path, in O(n) moves.
enum class Verdict : std::uint8_t { undecided, looping, quadratic, explores, stops, linear };

[[nodiscard]] inline std::string verdict_word(Verdict verdict) {
  if (verdict == Verdict::looping) return "looping";
  if (verdict == Verdict::explores) return "explores";
  if (verdict == Verdict::stops) return "stops";
  if (verdict == Verdict::linear) return "linear";
  return verdict == Verdict::quadratic ? "quadratic" : "undecided";
}

/// A coefficient of n^2, not negative and not always in lowest terms.
struct Ratio {
  std::int64_t top = 0;
  std::int64_t bottom = 1;
};

/// Compares the values, without a product that could overflow.
[[nodiscard]] bool operator<(Ratio a, Ratio b);
/// `3/2`, or `1` for a whole number.
[[nodiscard]] std::string to_string(Ratio ratio);

/// The agent leaves every gadget of m >= 1 nodes within square * m^2 + linear * m + constant moves.
/// A whole algorithm explores every path of m >= 1 edges within so many.
struct UpperBound {
  Ratio square;
  Ratio linear;
  Ratio constant;
};

/// What one leaf proves of every completion of its table.
struct Finding {
  Verdict verdict = Verdict::undecided;
  std::optional<Ratio> lower;
  std::optional<Ratio> upper;       ///< Present if a potential shows that the agent never loops.
  std::optional<UpperBound> bound;  ///< Present with `upper`, which is its first coefficient.
  std::string_view kind;            ///< `trap`, `bouncer` and so on; it lasts for ever.
  bool explores = false;            ///< The bound is that of a whole algorithm.
};

/// Checks a leaf by itself: its line, and the line of its potential if it has one.
[[nodiscard]] Finding check_leaf(std::string_view lines);
[[nodiscard]] Finding check_leaf(std::istream& input);

/// The coefficients of n^2 of a table that never loops.
struct Coefficients {
  std::optional<Ratio> lower;
  Ratio upper;
  Ratio constant;  ///< If `upper` is 0, the coefficient of n in the upper bound; otherwise 0.

  [[nodiscard]] bool is_linear() const { return upper.top == 0; }
  [[nodiscard]] bool tight() const { return lower && !(*lower < upper); }
  friend bool operator<(const Coefficients& a, const Coefficients& b) {
    return std::tie(a.upper, a.lower, a.constant) < std::tie(b.upper, b.lower, b.constant);
  }
};

/// Numbers of complete tables, or of whole algorithms.
struct Counts {
  std::uint64_t looping = 0;
  std::uint64_t quadratic = 0;
  std::uint64_t exploring = 0;  ///< Without the linear ones.
  std::uint64_t linear = 0;
  std::uint64_t undecided = 0;
  std::uint64_t never_loops = 0;
  /// Of the tables that never loop. A receipt of format 1 leaves its own out.
  std::map<Coefficients, std::uint64_t> coefficients;

  [[nodiscard]] std::uint64_t tables() const {
    return looping + quadratic + exploring + linear + undecided;
  }
  [[nodiscard]] std::uint64_t with_coefficients() const;
  void add(const Finding& finding, std::uint64_t weight);
  void add(const Counts& more);
};

inline constexpr unsigned newest_format = 3;
/// Of a table, in a certificate of whole algorithms. That makes 2^20 of them.
inline constexpr unsigned max_whole_entries = 4;

/// The header of a certificate and, once it is accepted, its counts.
struct Shard {
  unsigned format = newest_format;
  unsigned states = 0;
  unsigned symbols = 0;
  unsigned depth = 0;
  std::uint64_t index = 0;
  std::uint64_t count = 1;
  Counts counts;
  std::uint64_t splits = 0;      ///< Lines of that kind.
  bool has_old_receipt = false;  ///< It comes from a receipt of format 1.
  bool has_endpoints = false;    ///< It classifies whole algorithms, and is the only shard.
  bool is_clean = false;         ///< Every node starts with symbol 0.
};

/// Multiples of the golden ratio deal the units out evenly, whatever period their cost has.
[[nodiscard]] constexpr std::uint64_t shard_of_unit(std::uint64_t unit, std::uint64_t shards) {
  return (unit * 2654435769U & 0xFFFFFFFFU) * shards >> 32U;
}
inline constexpr std::uint64_t max_shards = 100'000;

struct Table;
struct Case;

/// A leaf whose own rules have passed. The file that holds it may still fail later.
struct AcceptedLeaf {
  const Table& table;  ///< Lasts as long as the call that is told of it.
  const Finding& finding;
  std::uint64_t weight;  ///< The whole tables that it stands for in this shard.
};

/// The functions may be empty. They are called on the calling thread, in the order of the file.
struct Options {
  unsigned threads = 1;
  /// Told how many of the class's tables the reading has passed, of how many.
  std::function<void(std::uint64_t, std::uint64_t)> progress;
  std::function<void(const AcceptedLeaf&)> on_leaf;
  /// Told of each whole algorithm, numbered in the order of their notation, once all is accepted.
  std::function<void(std::uint64_t, const Finding&)> on_algorithm;
  /// Told of each case that a leaf is to settle, before on_leaf is told of that leaf.
  std::function<void(const Case&)> on_case;
};

/// Checks every certificate in a stream, of which there must be one. `name` is for messages.
[[nodiscard]] std::vector<Shard> check_stream(std::istream& input, const std::string& name,
                                              const Options& options = {});

struct Coverage {
  Counts counts;
  std::uint64_t class_tables = 0;
  std::vector<std::uint64_t> missing;  ///< The shards that are absent.

  [[nodiscard]] Status status() const {
    return missing.empty() && counts.undecided == 0 ? Status::proved : Status::incomplete;
  }
};

/// Adds up accepted shards. They must belong to one partition of one class, and none may repeat.
[[nodiscard]] Coverage check_coverage(const std::vector<Shard>& shards);

}  // namespace dualmem::check
