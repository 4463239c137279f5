// Certificates explained so that a reader can follow them by hand.
#pragma once

#include <string>

#include "certificate/certificate.hpp"

namespace dualmem {

/// The adversary or the trap, and the beginning of a walk on it, in a dozen lines.
[[nodiscard]] std::string summarise(const Table& table, const Certificate& certificate);

/// The sections on the gadget, the walk and the proof. The certificate has been accepted.
[[nodiscard]] std::string explain(const Table& table, const Certificate& certificate);

/// `3/2 n² - 7/2 n + 3`.
[[nodiscard]] std::string to_string(const MovePolynomial& polynomial);

/// The gadget that is drawn as an example of a lower bound, or the trap itself.
[[nodiscard]] std::optional<Placement> example_gadget(const Table& table,
                                                      const Certificate& certificate);

}  // namespace dualmem
