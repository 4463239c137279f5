// The dualmem library: how slowly does an agent with a given table explore paths?
//
// Whatever it returns has been accepted by the checker, and holds for all n and for every
// completion of the table. The functions may be called from several threads at once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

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
  solve,  ///< Ask Z3 for the others, as `dualmem inspect --upper-bounds` does.
};

/// Takes a table such as `A10B00_B11A01`, or one of the names X, Y, Z, R, Q and rotor.
[[nodiscard]] Classification classify(std::string_view table,
                                      UpperBounds upper_bounds = UpperBounds::known);

/// The version of the library that is running, as MAJOR.MINOR.PATCH.
[[nodiscard]] std::string_view version() noexcept;

}  // namespace v1
}  // namespace dualmem
