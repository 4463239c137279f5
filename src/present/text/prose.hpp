// What every answer is written with.
#pragma once

#include "model/notation.hpp"
#include "support/lists.hpp"

namespace dualmem {

/// The text in lines of at most `width` columns, with a line end after each. `label` begins the
/// first line, and the others are indented as far. A longer word is not broken.
[[nodiscard]] std::string paragraph(std::string_view text, std::string_view label = "",
                                    std::size_t width = 80);

/// "1 move", "2 moves".
[[nodiscard]] std::string count_of(std::uint64_t count, std::string_view noun);

/// `OWNER.variable=value` for each variable that has changed, with nothing between them.
[[nodiscard]] std::string list_changes(std::string_view owner, const Legend::Values& before,
                                       const Legend::Values& after);

}  // namespace dualmem
