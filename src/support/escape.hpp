// Users' text stays text in every format that we write.
#pragma once

#include <string>
#include <string_view>

namespace dualmem {

/// Safe as the text or a quoted attribute of XML, SVG and HTML. Control characters, which XML
/// cannot hold even when escaped, become U+FFFD.
[[nodiscard]] std::string escape_xml(std::string_view text);

/// Text for LaTeX that needs no package. A letter that its first fonts lack is spelled `U+2190`.
[[nodiscard]] std::string escape_tex(std::string_view text);

/// What goes between the quotes of a label in DOT.
[[nodiscard]] std::string escape_dot(std::string_view text);

/// One line of valid UTF-8, of at most so many letters and then dots.
[[nodiscard]] std::string one_line(std::string_view text, std::size_t most_letters = 200);

/// One word to a POSIX shell; in quotes only if it needs them.
[[nodiscard]] std::string escape_shell(std::string_view text);

}  // namespace dualmem
