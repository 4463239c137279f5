#include "support/escape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/locale/utf.hpp>
#include <cctype>

namespace dualmem {
namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;

/// Removes the first letter. What is no printable letter becomes U+FFFD.
char32_t take_letter(std::string_view& text) {
  const char* next = text.data();
  const char32_t letter = Utf8::decode(next, next + text.size());
  const bool is_valid = letter <= 0x10FFFF;
  text.remove_prefix(is_valid ? static_cast<std::size_t>(next - text.data()) : 1);
  const bool is_control = letter < ' ' || letter == 0x7F || letter == 0xFFFE || letter == 0xFFFF;
  return is_valid && !is_control ? letter : U'\uFFFD';
}

}  // namespace

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      case '\'':
        escaped += "&#39;";
        break;
      default:
        if (static_cast<unsigned char>(c) < 0x20 && c != '\t' && c != '\n' && c != '\r') {
          escaped += "\xEF\xBF\xBD";
        } else {
          escaped += c;
        }
    }
  }
  return escaped;
}

std::string escape_tex(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t letter = take_letter(text);
    const auto is_among = [&](std::u32string_view list) {
      return std::ranges::count(list, letter) != 0;
    };
    if (is_among(U"\\{}$&#^~%<>|\"`")) {
      escaped += fmt::format(R"({{\ttfamily\char{}}})", static_cast<unsigned>(letter));
    } else if (letter == U'²') {
      escaped += "$^2$";
    } else if (letter == '_') {
      escaped += "\\_";
    } else if (letter > 0x7F && (letter < 0xC0 || letter > 0xFF || is_among(U"ÐðÞþ"))) {
      escaped += fmt::format("U+{:04X}", static_cast<unsigned>(letter));
    } else {
      Utf8::encode(letter, std::back_inserter(escaped));
      if (is_among(U"-'") && text.starts_with(escaped.back())) escaped += "{}";  // No ligature.
    }
  }
  return escaped;
}

std::string escape_dot(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c == '&' ? "&amp;" : std::string(1, c);
  }
  return escaped;
}

std::string one_line(std::string_view text, std::size_t most_letters) {
  std::string line;
  for (std::size_t i = 0; i < most_letters && !text.empty(); ++i) {
    Utf8::encode(take_letter(text), std::back_inserter(line));
  }
  return text.empty() ? line : line + "...";
}

std::string escape_shell(std::string_view text) {
  const auto is_safe = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("_./+-:@").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_safe)) return std::string(text);
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

}  // namespace dualmem
