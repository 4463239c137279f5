// What the readers share to walk through text.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "support/error.hpp"

namespace dualmem::trees {

inline constexpr std::size_t nowhere = std::string_view::npos;

/// The length of the space that `text` starts with, or 0. Spreadsheets leave no-break spaces.
[[nodiscard]] inline std::size_t leading_space(std::string_view text) {
  if (text.starts_with("\xC2\xA0")) return 2;
  return !text.empty() && (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r')) ? 1 : 0;
}

[[nodiscard]] inline std::string_view trim_front(std::string_view text) {
  while (const std::size_t space = leading_space(text)) text.remove_prefix(space);
  return text;
}

[[nodiscard]] inline std::string_view trim(std::string_view text) {
  text = trim_front(text);
  while (!text.empty()) {
    const std::size_t width = text.ends_with("\xC2\xA0") ? 2 : 1;
    if (leading_space(text.substr(text.size() - width)) == 0) break;
    text.remove_suffix(width);
  }
  return text;
}

/// Cuts up to `count` bytes from the front of `text` and returns them.
inline std::string_view take(std::string_view& text, std::size_t count) {
  const std::string_view front = text.substr(0, count);
  text.remove_prefix(front.size());
  return front;
}

[[noreturn]] inline void fail_on_line(std::size_t line, const std::string& cause) {
  throw InputError("line " + std::to_string(line) + ": " + cause);
}

/// The line on which `rest`, an end of `text`, begins.
[[nodiscard]] inline std::size_t line_of(std::string_view text, std::string_view rest) {
  text.remove_suffix(rest.size());
  return 1 + static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
}

/// What a spreadsheet exports for a failed formula. It must not pass for a comment or a name.
[[nodiscard]] inline bool starts_with_cell_error(std::string_view text) {
  constexpr std::array errors{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#DIV/0!"};
  return text.starts_with('#') && std::any_of(errors.begin(), errors.end(), [&](const char* error) {
           return text.starts_with(error);
         });
}

/// The lines that are neither blank nor a comment, which starts with `#` or `%`.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  [[nodiscard]] std::optional<std::string_view> next() {
    while (!rest_.empty()) {
      const std::string_view line = take(rest_, rest_.find('\n'));
      take(rest_, 1);
      ++number_;
      const std::string_view content = trim_front(line);
      if (starts_with_cell_error(content)) return line;
      if (!content.empty() && content[0] != '#' && content[0] != '%') return line;
    }
    return std::nullopt;
  }
  /// Of the line last returned, from 1.
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::size_t number_ = 0;
};

}  // namespace dualmem::trees
