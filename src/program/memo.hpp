// A program's steps, each computed once. That is sound because they are pure.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "program/program.hpp"

namespace dualmem::program {

/// For one thread.
class Memo {
 public:
  explicit Memo(Program program) : program_(std::move(program)) {}

  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] const Variables& node(Port degree);

  /// The result lasts until the next call.
  [[nodiscard]] const Action& step(const Situation& situation) {
    const auto known = actions_.find(situation);
    return known != actions_.end() ? known->second : learn(situation);
  }

  /// True only if the agent neither stops nor fails on any nodes of these degrees, whatever they
  /// hold. The search gives up after so many steps.
  [[nodiscard]] bool never_stops(const std::vector<Port>& degrees, std::size_t steps);

 private:
  struct Hash {
    std::size_t operator()(const Situation& at) const noexcept {
      const std::uint64_t local = (std::uint64_t{at.degree} << 32U) + (at.entry << 2U) +
                                  static_cast<std::uint64_t>(at.token);
      return at.agent * 0x9E3779B97F4A7C15U + at.node * 0xC2B2AE3D27D4EB4FU +
             at.unchosen * 0x165667B19E3779F9U + local;
    }
  };

  const Action& learn(const Situation& situation);
  void add_arrivals(Code agent, Port degree, std::vector<Situation>& situations);

  Program program_;
  std::unordered_map<Port, const Variables*> nodes_;
  std::unordered_map<Situation, Action, Hash> actions_;
};

}  // namespace dualmem::program
