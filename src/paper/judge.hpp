// Tries one step's argument on every table and naming that meets its hypothesis.
#pragma once

#include <map>
#include <span>
#include <string>

#include "paper/prover.hpp"
#include "paper/replay.hpp"

namespace dualmem::paper {

class Judge {
 public:
  Judge(std::span<const Certified> enumeration, Prover& prover)
      : enumeration_(enumeration), prover_(prover) {}

  /// Lets later steps refer to this one. As none can refer forwards, none argues in a circle.
  void admit(const Step& step);

  /// Fills in `tried`, `trials`, `failing`, `proved`, `disagreeing` and the two trials.
  [[nodiscard]] Standing judge(const Step& step, const Argument& argument,
                               const TableSet& remaining);

  /// The same for the claim that a step's cases leave out none of its tables and namings.
  [[nodiscard]] Standing judge_cases(const Step& step, const TableSet& remaining);

 private:
  struct Earlier {
    const Step* step;
    TableSet tables;
  };

  [[nodiscard]] Trial run(const Method& method, std::size_t number, Naming naming);
  void consult(const Follows& follows, std::size_t number, Trial& trial) const;
  void record(Trial trial, std::size_t number, Standing& standing,
              std::map<std::size_t, Trial>& failures) const;
  [[nodiscard]] Trial with_walk(Trial trial) const;

  std::span<const Certified> enumeration_;
  Prover& prover_;
  std::map<std::string, Earlier> earlier_;
};

/// A relabelling or a consequence: it proves no table itself, and is tried on all 4096.
[[nodiscard]] bool only_refers(const Argument& argument);

}  // namespace dualmem::paper
