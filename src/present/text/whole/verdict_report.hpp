// The answer of `inspect --endpoints`. Every figure is the checker's.
#pragma once

#include <string>

#include "census/whole/verdict.hpp"

namespace dualmem {

/// One screen, or with `proof` also the lines that the checker has accepted.
[[nodiscard]] std::string whole_text(const WholeVerdict& verdict, bool proof = false);
[[nodiscard]] std::string whole_json(const WholeVerdict& verdict);

}  // namespace dualmem
