// Users' text stays text in every format that we write.
#pragma once

#include <string>
#include <string_view>

namespace dualmem {

/// Safe as the text or a quoted attribute of XML, SVG and HTML. Control characters, which XML
/// cannot hold even when escaped, become U+FFFD.
[[nodiscard]] std::string escape_xml(std::string_view text);

/// One word to a POSIX shell; in quotes only if it needs them.
[[nodiscard]] std::string escape_shell(std::string_view text);

}  // namespace dualmem
