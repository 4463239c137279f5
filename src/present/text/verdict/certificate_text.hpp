// Certificates explained so that a reader can follow them by hand.
#pragma once

#include <string>

#include "certificate/accept.hpp"

namespace dualmem {

/// The adversary or the trap, and the beginning of a walk on it, in a dozen lines.
[[nodiscard]] std::string summarise(const Agent& agent, const Certificate& certificate);

/// The sections on the gadget, the walk and the proof. The certificate has been accepted.
[[nodiscard]] std::string explain(const Agent& agent, const Certificate& certificate);

}  // namespace dualmem
