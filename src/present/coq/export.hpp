// A certificate as data for the checker in proofs/coq. Coq trusts none of it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dualmem {

struct CoqFile {
  std::string name;
  std::string text;
};

/// Parts that compile independently, and last `Cover.v`, which joins them. They belong in
/// `Generated` within the `folder` of their theorem.
[[nodiscard]] std::vector<CoqFile> export_to_coq(std::string_view certificate,
                                                 std::string_view folder);

}  // namespace dualmem
