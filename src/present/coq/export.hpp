// A class's certificate as data for the checker in proofs/coq. Coq trusts none of it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dualmem {

struct CoqFile {
  std::string name;
  std::string text;
};

/// Parts that compile independently, and last `Cover.v`, which joins them.
[[nodiscard]] std::vector<CoqFile> export_to_coq(std::string_view certificate);

}  // namespace dualmem
