// The words of DOT, without its comments.
#pragma once

#include <string>
#include <string_view>

#include "trees/read/lines.hpp"

namespace dualmem::trees {

struct DotToken {
  std::string text;  ///< A name without its quotes, a keyword in lower case, or punctuation.
  bool is_name = false;

  [[nodiscard]] bool is(std::string_view symbol) const { return !is_name && text == symbol; }
  [[nodiscard]] bool is_end() const { return is(""); }
};

class DotTokens {
 public:
  explicit DotTokens(std::string_view text) : text_(text), rest_(text) {}

  [[nodiscard]] DotToken next();
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  void skip_comments();
  [[nodiscard]] std::string take_quoted();
  [[nodiscard]] std::string take_html();

  std::string_view text_;
  std::string_view rest_;
};

}  // namespace dualmem::trees
