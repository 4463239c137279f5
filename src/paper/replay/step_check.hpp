// Tries one step's argument on every table and naming that meets its hypothesis.
#pragma once

#include <map>
#include <span>

#include "paper/replay/replay.hpp"

namespace dualmem::paper {

class StepCheck {
 public:
  StepCheck(std::span<const AgentVerdict> enumeration, Certifier& certifier)
      : enumeration_(enumeration), certifier_(certifier) {}

  /// Lets later steps refer to this one. As none can refer forwards, none argues in a circle.
  void admit(const Step& step);

  /// Fills in `tried`, `trials`, `failing`, `proved`, `disagreeing` and the two trials. The example
  /// is on the table of `refuted`, the printed argument's counterexample, if it works there.
  [[nodiscard]] Standing argument(const Step& step, const Argument& argument,
                                  const TableSet& remaining, const std::optional<Trial>& refuted);

  /// The same for the claim that a step's cases leave out none of its tables and namings.
  [[nodiscard]] Standing cases(const Step& step, const TableSet& remaining);

 private:
  [[nodiscard]] Trial run(const Method& method, std::size_t number, Naming naming);
  void record(Trial trial, std::size_t number, Standing& standing,
              std::map<std::size_t, Trial>& failures) const;
  [[nodiscard]] Trial with_walk(Trial trial) const;

  std::span<const AgentVerdict> enumeration_;
  Certifier& certifier_;
  EarlierSteps earlier_;
};

}  // namespace dualmem::paper
