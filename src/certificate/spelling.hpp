// A proof is text only in a file, and on its way to the checker.
#pragma once

#include <string>
#include <string_view>

#include "certificate/certificate.hpp"

namespace dualmem {

/// `0R(1L0R)1L`, with the repeated words in brackets.
[[nodiscard]] std::string to_string(const Formula& formula);
/// `0RA>?`, `0R<B1L`, or with `*` for the side on which the agent is: `*0R1L`, `0R1L*`.
/// An endpoint is `0E`, a near node `0R+`, and a mark follows its node or state: `0R[B1]A[B1]>?`.
[[nodiscard]] std::string to_string(const Window& window);
/// `0RA>?:2,1`, and then the reserve and the toll unless they are 0.
[[nodiscard]] std::string to_string(const Credit& credit);

/// The word with which a claim begins: `trap`, `bouncer` and so on.
[[nodiscard]] std::string_view kind_of(const Certificate& certificate);
/// Appends what follows the agent on a leaf's line, without the line end.
void append_claim(std::string& text, const Certificate& certificate);

/// One line of a certificate file, without its line end.
[[nodiscard]] std::string leaf_line(const Agent& agent, const Certificate& certificate,
                                    const std::optional<Merging>& merging = {});
[[nodiscard]] std::string potential_line(const Agent& agent, const Potential& potential,
                                         const std::optional<Merging>& merging = {});
/// One or both, as `dualmem-check --leaf` takes them.
[[nodiscard]] std::string proof_lines(const Agent& agent, const Proof& proof);

/// Reads what follows the agent on a line that the checker accepts, if that is a trap, a bouncer or
/// a potential. It is not for users' files: it takes only the spelling that is written here.
[[nodiscard]] Proof parse_claim(std::string_view claim);

}  // namespace dualmem
