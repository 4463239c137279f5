// One argument, tried on one table under one naming.
#pragma once

#include <cstdint>
#include <map>

#include "certificate/accept.hpp"
#include "paper/arguments/drawing.hpp"

namespace dualmem::paper {

/// A certificate and what the checker made of it.
struct Certified {
  Certificate certificate;
  Accepted accepted;
};

/// Takes the arguments' traps and adversaries through the checker, and keeps the work of a replay
/// within a limit.
class Certifier {
 public:
  explicit Certifier(std::uint64_t work_limit) : limit_(work_limit) {}

  /// A unit is about one walk on a small gadget. Raises LimitReached past the limit.
  void spend(std::uint64_t units);

  /// A trap, if the agent loops here.
  [[nodiscard]] std::optional<Certified> trap(const Table& table, const Placement& placement);

  /// A trap near the adversary's centre, or else a bouncer on this adversary.
  [[nodiscard]] const std::optional<Certified>& hold(const Table& table,
                                                     const Adversary& adversary);

 private:
  std::uint64_t limit_;
  std::uint64_t spent_ = 0;
  std::map<std::string, std::optional<Certified>> held_;
};

/// The moves until the agent enters its n-th node.
struct MoveCount {
  Quadratic claimed;
  Quadratic certified;
  std::vector<std::uint64_t> walked;  ///< Entry n - 1 is for the n-th node.
  std::vector<std::string> blocks;    ///< The first blocks of the walk: RL, LR, RLR, ...
};

struct Trial {
  Table table;
  Naming naming;
  bool works = false;
  std::string finding;                 ///< What happened, as a sentence.
  std::optional<Placement> placement;  ///< A walk that shows it. Every failure has one.
  std::optional<Table> claimed_table;  ///< What a false relabelling takes the table for.
  Certified proved;                    ///< Undecided if the argument only refers to other steps.
  std::optional<MoveCount> count;
};

/// Each fills in a trial whose table and naming are set.
void attempt(const Traps& traps, Trial& trial, Certifier& certifier);
void attempt(const Barrier& barrier, Trial& trial, Certifier& certifier);
void attempt(const OneState& reduction, Trial& trial, Certifier& certifier);
void attempt(const Rotor& reduction, Trial& trial, Certifier& certifier);
void attempt(const TurnBack& adversary, Trial& trial, Certifier& certifier);
void attempt(const Outward& adversary, Trial& trial, Certifier& certifier);

/// The steps that an argument may refer to, by their ids, with the tables that each rules out.
using EarlierSteps = std::map<std::string, std::pair<const Step*, TableSet>>;

void attempt(const SameAs& relabelling, const EarlierSteps& earlier, Trial& trial,
             Certifier& certifier);
void attempt(const Follows& follows, const EarlierSteps& earlier, Trial& trial);

}  // namespace dualmem::paper
