#include "present/text/prose.hpp"

#include <algorithm>

namespace dualmem {
namespace {

std::size_t columns(std::string_view utf8) {
  const auto begins_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  return static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), begins_character));
}

}  // namespace

std::string paragraph(std::string_view text, std::string_view label, std::size_t width) {
  const std::size_t indent = columns(label);
  std::string lines(label);
  std::size_t column = indent;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (column > indent) {
      const bool fits = column + 1 + columns(word) <= width;
      lines += fits ? " " : "\n" + std::string(indent, ' ');
      column = fits ? column + 1 : indent;
    }
    lines += word;
    column += columns(word);
  }
  return lines + "\n";
}

std::string count_of(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string list_changes(std::string_view owner, const Legend::Values& before,
                         const Legend::Values& after) {
  std::string text;
  for (std::size_t i = 0; i < after.size(); ++i) {
    if (after[i].value == before[i].value) continue;
    text += fmt::format("{}.{}={}", owner, after[i].variable, after[i].value);
  }
  return text;
}

}  // namespace dualmem
