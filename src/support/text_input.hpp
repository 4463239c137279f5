// The one place where users' text files are decoded. The checker, which shares no code, has its
// own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace dualmem {

/// Turns bytes into UTF-8 with LF line ends and no byte-order mark. UTF-16 and UTF-32 are known by
/// their mark, UTF-16 also by its zero bytes. Other bytes that are not UTF-8 raise InputError,
/// because a legacy code page cannot be guessed. `name` is for messages.
[[nodiscard]] std::string decode_text(std::string bytes, std::string_view name);

/// Reads and decodes a file, or standard input for "-". More than `max_bytes` raises LimitReached.
[[nodiscard]] std::string read_text(const std::string& path, std::size_t max_bytes);

/// Users' text for a message: in quotes, shortened, with control characters escaped.
[[nodiscard]] std::string quote(std::string_view text);

[[nodiscard]] std::string to_lower(std::string_view text);

/// None unless the text is decimal digits alone, and fits.
[[nodiscard]] std::optional<std::uint64_t> whole_number(std::string_view text);

}  // namespace dualmem
