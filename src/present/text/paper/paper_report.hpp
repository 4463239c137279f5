// The answers of `dualmem paper`.
#pragma once

#include <string>

#include "paper/replay/replay.hpp"
#include "present/text/json.hpp"

namespace dualmem {

using paper::StepSelection;

/// The funnel and its failures.
[[nodiscard]] std::string funnel_text(const paper::Replay& replay);
/// Each selected step in full, with its cases.
[[nodiscard]] std::string steps_text(const paper::Replay& replay, const StepSelection& steps);
/// docs/paper/paper.md lists the keys. An empty selection stands for the whole funnel.
[[nodiscard]] Json replay_json(const paper::Replay& replay, const StepSelection& steps = {});

}  // namespace dualmem
