// The dualmem library: how slowly does an agent with a given table explore paths?
//
// Every verdict and bound has been accepted by the checker, and holds for all n and for every
// completion of the table. A walk is about its own path. The functions may be called from several
// threads at once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace dualmem {
inline namespace v1 {

/// Raised as itself if the work reaches a limit, or if the checker rejects what the search found.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The text is not a table, or a program is at fault. The message names the place and the cause.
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
    stops,      ///< Of a program: on some path it stops with nodes unvisited.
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

/// An agent with named variables, as in docs/guide/programs.md. Each variable lists its values; the
/// agent starts with the first ones, and so does clean memory.
struct Program {
  using Value = std::variant<bool, std::int64_t, std::string>;
  using Variables = std::map<std::string, std::vector<Value>>;
  /// With a token, `a` and `v` also have the boolean "token".
  using Values = std::map<std::string, Value>;
  /// From 1 to the degree. None is a stop, or an unknown port of entry.
  using Port = std::optional<unsigned>;

  std::string name = "program";  ///< For messages.
  bool is_clean = false;
  bool has_token = false;
  bool has_entry = false;
  Variables agent;
  std::function<Variables(unsigned degree)> node;  ///< May be empty.
  /// It must depend on its arguments alone. No two calls overlap.
  std::function<Port(Values& a, Values& v, unsigned degree, Port entry)> step;
};

/// A table, a whole algorithm or a program, read once. It is cheap to copy.
class Algorithm {
 public:
  /// A table as `classify` takes it, `TABLE/RULE`, or the name of a file that ends in `.lua`.
  explicit Algorithm(std::string_view text);
  explicit Algorithm(const Program& program);

  struct Inside;  ///< For the library's own use.
  explicit Algorithm(std::shared_ptr<const Inside> inside) : inside_(std::move(inside)) {}
  [[nodiscard]] const Inside& inside() const { return *inside_; }

 private:
  std::shared_ptr<const Inside> inside_;
};

/// As `dualmem inspect`. A program with a token or the port of entry has no certificate, so it is
/// undecided unless it fails on a short path.
[[nodiscard]] WholeClassification inspect(const Algorithm& algorithm,
                                          UpperBounds upper_bounds = UpperBounds::known);

/// One walk on a gadget, or for a whole algorithm on a path. The members are keys of `dualmem run`.
struct WalkResult {
  std::string path;
  std::size_t start = 0;
  std::size_t nodes = 0;
  std::string outcome;
  std::optional<std::uint64_t> moves;  ///< Only if the agent has left the gadget, or explored.
  std::uint64_t moves_made = 0;
  std::string adversary;  ///< Which one has found the path; `exhaustive` gives the exact worst.
};

/// The commands of these names. A path or a size that they cannot take raises Error.
[[nodiscard]] WalkResult run(const Algorithm& algorithm, std::string_view path,
                             std::size_t start = 0, std::uint64_t max_moves = 4'000'000'000);
[[nodiscard]] WalkResult worst(const Algorithm& algorithm, std::size_t nodes);

enum class AdversaryKind : std::uint8_t { certificate, mirror, search };

[[nodiscard]] WalkResult adversary(const Algorithm& algorithm, std::size_t nodes,
                                   AdversaryKind kind = AdversaryKind::certificate,
                                   std::uint64_t max_moves = 1'000'000'000);

/// The version of the library that is running, as MAJOR.MINOR.PATCH.
[[nodiscard]] std::string_view version() noexcept;

}  // namespace v1
}  // namespace dualmem
