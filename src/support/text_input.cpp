#include "support/text_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "support/bytes.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  const char* name;
  std::size_t mark_bytes;
};

Encoding detect_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {"UTF-32LE", 4};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {"UTF-32BE", 4};
  if (bytes.starts_with("\xFF\xFE")) return {"UTF-16LE", 2};
  if (bytes.starts_with("\xFE\xFF")) return {"UTF-16BE", 2};
  if (bytes.starts_with("\xEF\xBB\xBF")) return {"UTF-8", 3};
  if (bytes.size() >= 2 && bytes[0] != 0 && bytes[1] == 0) return {"UTF-16LE", 0};
  if (bytes.size() >= 2 && bytes[0] == 0 && bytes[1] != 0) return {"UTF-16BE", 0};
  return {"UTF-8", 0};
}

std::string convert_to_utf8(std::string_view bytes, std::string_view name) {
  const Encoding encoding = detect_encoding(bytes);
  auto [text, is_whole] = recode(bytes.substr(encoding.mark_bytes), encoding.name);
  if (!is_whole) {
    throw InputError(fmt::format("{}, line {}: the text is not {}; save the file as UTF-8", name,
                                 std::count(text.begin(), text.end(), '\n') + 1, encoding.name));
  }
  return std::move(text);
}

void unify_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::string decode_text(std::string bytes, std::string_view name) {
  if (!is_plain_ascii(bytes)) {
    refuse_packed(bytes, name);
    bytes = convert_to_utf8(bytes, name);
    if (bytes.find('\0') != std::string::npos) {
      throw InputError(fmt::format("{}: this is a binary file, not text", name));
    }
  }
  if (bytes.find('\r') != std::string::npos) unify_line_ends(bytes);
  return bytes;
}

std::string read_text(const std::string& path, std::size_t max_bytes) {
  return decode_text(read_bytes(path, max_bytes), name_of_input(path));
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::size_t shown = std::min(text.size(), longest);
  while (shown > 0 && shown < text.size() && (text[shown] & 0xC0) == 0x80) --shown;
  std::string result = "\"";
  for (const char c : text.substr(0, shown)) {
    const auto byte = static_cast<unsigned char>(c);
    result += byte < 0x20 || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return result + (shown < text.size() ? "...\"" : "\"");
}

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::optional<std::uint64_t> whole_number(std::string_view text) {
  std::uint64_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

}  // namespace dualmem
