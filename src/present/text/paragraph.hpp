#pragma once

#include <string>
#include <string_view>

namespace dualmem {

/// The text in lines of at most 80 columns, with a line end after each. `label` begins the first
/// line, and the others are indented as far. A longer word is not broken.
[[nodiscard]] std::string paragraph(std::string_view text, std::string_view label = "");

}  // namespace dualmem
