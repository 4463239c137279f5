// The answer of `adversary --mirror`: a walk, and what the theorem guarantees for it.
#pragma once

#include <string>

#include "present/text/walk/walk_report.hpp"
#include "search/adversaries/mirror.hpp"

namespace dualmem {

[[nodiscard]] std::string mirror_text(const WalkReport& report, const MirrorResult& result);
[[nodiscard]] std::string mirror_json(const WalkReport& report, const MirrorResult& result);

}  // namespace dualmem
