// The trusted checker. docs/certificates.md gives the format and the reason for each rule.
//
// This folder includes the standard library and nothing else: it has its own parser and its own
// simulator. Every function either returns what it has proved or throws a Failure.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace dualmem::check {

/// The values are the exit codes.
enum class Status : int { proved = 0, rejected = 1, unreadable = 2, incomplete = 3 };

struct Failure : std::runtime_error {
  Failure(Status why, const std::string& message) : std::runtime_error(message), status(why) {}
  Status status;
};

enum class Verdict : std::uint8_t { undecided, looping, quadratic };

[[nodiscard]] inline std::string verdict_word(Verdict verdict) {
  if (verdict == Verdict::looping) return "looping";
  return verdict == Verdict::quadratic ? "quadratic" : "undecided";
}

/// A coefficient of n^2, not always in lowest terms.
struct Ratio {
  std::int64_t top = 0;
  std::int64_t bottom = 1;
};

/// The agent leaves every gadget of m >= 1 nodes within square * m^2 + linear * m + constant moves.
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
};

/// Checks a leaf by itself: its line, and the line of its potential if it has one.
[[nodiscard]] Finding check_leaf(std::string_view lines);

/// Numbers of whole tables.
struct Counts {
  std::uint64_t looping = 0;
  std::uint64_t quadratic = 0;
  std::uint64_t undecided = 0;
  std::uint64_t never_loops = 0;

  [[nodiscard]] std::uint64_t tables() const { return looping + quadratic + undecided; }
  void add(const Counts& more) {
    looping += more.looping;
    quadratic += more.quadratic;
    undecided += more.undecided;
    never_loops += more.never_loops;
  }
};

/// The header of a certificate and, once it is accepted, its counts.
struct Shard {
  unsigned states = 0;
  unsigned symbols = 0;
  unsigned depth = 0;
  std::uint64_t index = 0;
  std::uint64_t count = 1;
  Counts counts;
};

/// Multiples of the golden ratio deal the units out evenly, whatever period their cost has.
[[nodiscard]] constexpr std::uint64_t shard_of_unit(std::uint64_t unit, std::uint64_t shards) {
  return (unit * 2654435769U & 0xFFFFFFFFU) * shards >> 32U;
}
inline constexpr std::uint64_t max_shards = 100'000;

struct Options {
  unsigned threads = 1;
  /// Told how many of the class's tables the reading has passed, of how many. May be empty.
  std::function<void(std::uint64_t, std::uint64_t)> progress;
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
