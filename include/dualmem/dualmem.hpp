// The dualmem library: how slowly does an agent with a given table explore paths?
//
// Whatever it returns has been accepted by the checker, and holds for all n and for every
// completion of the table. The functions may be called from several threads at once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace dualmem {
inline namespace v1 {

/// Raised as itself if the work reaches a limit, or if the checker rejects what the search found.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The text is not a table. The message names the place and the cause.
struct BadTable : Error {
  using Error::Error;
};

struct Classification {
  enum class Verdict : std::uint8_t {
    undecided,  ///< No certificate was found.
    looping,    ///< Some path is never explored; see `trap`.
    quadratic,  ///< At least quadratic; see `lower`. Only `upper` promises that there is no trap.
    linear,     ///< It leaves every gadget in O(n) moves. Only a table that ends in `+clean` can.
  };

  /// A gadget such as `0R0L1R0L`, and the node, counted from 0, from which the agent never leaves.
  struct Trap {
    std::string path;
    std::size_t start = 0;
  };

  /// A coefficient of n^2, in lowest terms.
  struct Coefficient {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;
  };

  std::string table;  ///< In its standard spelling.
  Verdict verdict = Verdict::undecided;
  std::optional<Trap> trap;
  /// Some path of n nodes takes at least lower * n^2 - O(n) moves.
  std::optional<Coefficient> lower;
  /// The agent leaves every gadget of n nodes within upper * n^2 + O(n) moves.
  std::optional<Coefficient> upper;
  /// For `dualmem-check --leaf`: one line, and a second if there is an upper bound.
  std::string certificate;
};

enum class UpperBounds : std::uint8_t {
  known,  ///< Only tables of 2 states and 2 symbols get one.
  solve,  ///< Ask the solver for the others, as `dualmem inspect --upper-bounds` does.
};

/// Takes a table such as `A10B00_B11A01`, or the paper's `R3(0,0) = (0,1,0); ...`, or one of the
/// names X, Y, Z, R, Q and rotor.
[[nodiscard]] Classification classify(std::string_view table,
                                      UpperBounds upper_bounds = UpperBounds::known);

/// What is proved of a table, or of a whole algorithm: a table with a rule for the endpoints.
struct Answer {
  enum class Verdict : std::uint8_t {
    undecided,
    looping,
    quadratic,  ///< Of a table, as in Classification.
    explores,   ///< Of a whole algorithm: it visits every node of every path.
    linear,     ///< It leaves every gadget, or explores every path, in O(n) moves.
  };

  std::string table;
  std::string endpoints;  ///< A rule such as `A0A1_B0B1`; empty for a table by itself.
  Verdict verdict = Verdict::undecided;
  /// Coefficients of n^2 in the worst case. A whole algorithm's moves count until it has explored.
  std::optional<Classification::Coefficient> lower;
  std::optional<Classification::Coefficient> upper;
};

struct WholeClassification : Answer {
  /// A path with its endpoints, such as `0E0R1E`, that is never explored from that start node.
  std::optional<Classification::Trap> trap;
  std::string certificate;  ///< For `dualmem-check --leaf`.
};

/// Outside the class of 2 states and 2 symbols, this asks the solver.
[[nodiscard]] WholeClassification classify_whole(std::string_view table,
                                                 std::string_view endpoints);

/// The members are the options of `dualmem list`. One that is left as it is selects everything.
struct Selection {
  /// With 0, the class is that of `matching` or of `from`, or else 2 states and 2 symbols.
  unsigned states = 0;
  unsigned symbols = 0;
  bool endpoints = false;  ///< Whole algorithms instead of tables.
  std::optional<Answer::Verdict> verdict;
  std::optional<Classification::Coefficient> coefficient;  ///< Both `lower` and `upper`.
  std::string matching;                                    ///< A partial table, or `TABLE/RULE`.
  bool up_to_symmetry = false;
  bool traps_first = false;
  std::vector<std::string> from;  ///< Certificate files or folders to read instead of searching.
  unsigned threads = 1;
};

/// Calls `visit`, on the calling thread, with each match until it returns false. What it throws
/// passes through. The result is true if the list is complete: it has not been stopped, no table in
/// question is undecided, and no shard is missing.
bool list_tables(const Selection& selection, const std::function<bool(const Answer&)>& visit);

/// The version of the library that is running, as MAJOR.MINOR.PATCH.
[[nodiscard]] std::string_view version() noexcept;

}  // namespace v1
}  // namespace dualmem
