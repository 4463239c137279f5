// The weights of a flow on given blocks. An edge remembers its last few crossings, and only those
// inward crossings are admitted that some block can really make.
#pragma once

#include "certificate/certificate.hpp"
#include "search/kernel/visit.hpp"

namespace dualmem {

/// `picks` has the coded block of each state, one after another.
[[nodiscard]] std::optional<Flow> find_weights(const Table& table, const CodedTable& coded,
                                               CodesView picks, unsigned memories,
                                               unsigned corrections);

}  // namespace dualmem
