// A flow certificate in words.
#pragma once

#include <string>

#include "certificate/certificate.hpp"

namespace dualmem {

/// Two sentences on the gadget, not yet broken into lines.
[[nodiscard]] std::string describe_blocks(const Flow& flow);

/// The weights, the rule that the checker has verified, and the bound that follows.
[[nodiscard]] std::string explain_flow(const Flow& flow);

}  // namespace dualmem
