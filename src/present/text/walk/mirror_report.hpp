// What `adversary --mirror` adds to its walk: what the theorem guarantees for it.
#pragma once

#include <string>

#include "search/adversaries/mirror.hpp"

namespace dualmem {

[[nodiscard]] std::string mirror_text(const MirrorResult& mirror, const Walk& result);

}  // namespace dualmem
