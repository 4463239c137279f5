#pragma once

#include <string>
#include <string_view>

namespace dualmem {

/// The text in lines of at most `width` columns, with a line end after each. `label` begins the
/// first line, and the others are indented as far. A longer word is not broken.
[[nodiscard]] std::string paragraph(std::string_view text, std::string_view label = "",
                                    std::size_t width = 80);

}  // namespace dualmem
