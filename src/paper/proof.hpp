// A case analysis of the one-bit class, as data. docs/paper/paper.md gives the file format.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "paper/hypothesis.hpp"
#include "support/quadratic.hpp"

namespace dualmem::paper {

/// A node as the paper draws it. Its two ports may be the same by mistake.
struct DrawnNode {
  Literal left_port;
  std::optional<Literal> symbol;  ///< None for the wildcard.
  Literal right_port;

  friend bool operator==(const DrawnNode&, const DrawnNode&) = default;
};

using Pattern = std::vector<DrawnNode>;

struct DrawnStart {
  Literal state;
  std::size_t node = 0;
};

struct Drawing {
  Pattern nodes;
  std::vector<DrawnStart> starts;
};

/// The text gives no argument.
struct Unargued {};

/// The agent loops on these gadgets.
struct Traps {
  std::vector<Drawing> drawings;
};

/// The agent cannot cross these nodes from left to right.
struct Barrier {
  Pattern nodes;
};

/// The agent is soon in this state for good, and is then no faster than the rotor-router.
struct OneState {
  Literal state;
};

/// The agent's walk is a rotor walk: on any ports, or on a pattern of ports that repeats.
struct Rotor {
  std::optional<Drawing> ports;
};

/// The adversary of Lemma 7, with the moves that it takes to enter the n-th node.
struct TurnBack {
  std::string formula;
  Quadratic moves;
};

/// These nodes repeat outwards from the start, to which the agent returns after each new node.
struct Outward {
  Pattern nodes;
};

/// With some variables swapped, the table meets the hypothesis of an earlier step.
struct SameAs {
  std::string step;
  Variables swapped = 0;
};

/// Every table that meets the hypothesis also meets that of one of these earlier steps.
struct Follows {
  std::vector<std::string> steps;
};

using Method =
    std::variant<Unargued, Traps, Barrier, OneState, Rotor, TurnBack, Outward, SameAs, Follows>;
/// In the same order. Each but the first is that argument's key in a proof file.
inline constexpr std::array<std::string_view, std::variant_size_v<Method>> method_kinds{
    "none", "trap", "barrier", "one-state", "rotor", "turn-back", "outward", "same-as", "follows"};

struct Argument {
  std::string why;  ///< What a repair changes.
  Hypothesis let;   ///< Defines further variables. Every way to meet it is tried.
  Method method;
};

/// A relabelling or a consequence: it proves no table itself, and is tried on all 4096.
[[nodiscard]] inline bool only_refers(const Argument& argument) {
  return std::holds_alternative<SameAs>(argument.method) ||
         std::holds_alternative<Follows>(argument.method);
}

enum class Reading : std::uint8_t { printed, repaired };

/// Has either cases or an argument.
struct Step {
  std::string id;
  std::string title;
  std::string claim;
  std::string note;
  std::string algorithm;  ///< The paper's name for the table, if it has one.
  Hypothesis when;        ///< With the clauses of the steps that it is a case of.
  Hypothesis observes;    ///< Properties that the text claims for these tables.
  bool standalone = false;
  Argument printed;
  std::optional<Argument> repair;
  std::vector<Step> cases;

  [[nodiscard]] const Argument& argument(Reading reading) const {
    return reading == Reading::repaired && repair ? *repair : printed;
  }
};

struct Proof {
  std::string title;
  std::vector<Step> steps;
};

inline constexpr std::size_t max_proof_bytes = std::size_t{256} * 1024;

/// Reads UTF-8 text. Raises InputError with the line and the cause, or LimitReached. `name` is for
/// messages.
[[nodiscard]] Proof parse_proof(std::string_view text, std::string_view name);

/// The text of proofs/paper/theorem-3.yaml, and the proof that it holds.
[[nodiscard]] std::string_view paper_proof_text();
[[nodiscard]] const Proof& paper_proof();

}  // namespace dualmem::paper
