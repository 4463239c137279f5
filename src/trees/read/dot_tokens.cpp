#include "trees/read/dot_tokens.hpp"

#include "support/text_input.hpp"
#include "trees/read/readers.hpp"

namespace dualmem::trees {
namespace {

bool is_in_name(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '.' || static_cast<unsigned char>(c) >= 0x80;
}

}  // namespace

void DotTokens::fail(const std::string& cause) const { fail_on_line(line_of(text_, rest_), cause); }

void DotTokens::skip_comments() {
  while (true) {
    rest_ = trim_front(rest_);
    if (rest_.starts_with("//") || rest_.starts_with('#')) {
      take(rest_, rest_.find('\n'));
    } else if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == nowhere) fail("a comment is never closed");
      take(rest_, end + 2);
    } else {
      return;
    }
  }
}

std::string DotTokens::take_quoted() {
  std::string name;
  for (std::size_t i = 1; i < rest_.size(); ++i) {
    if (rest_[i] == '"') {
      take(rest_, i + 1);
      return name;
    }
    if (rest_[i] == '\\' && i + 1 < rest_.size()) {
      if (rest_[++i] == '\n') continue;
      if (rest_[i] != '"') name += '\\';
    }
    name += rest_[i];
  }
  fail("a quote is never closed");
}

std::string DotTokens::take_html() {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < rest_.size(); ++i) {
    if (rest_[i] == '<') ++depth;
    if (rest_[i] == '>' && --depth == 0) return std::string(take(rest_, i + 1).substr(1, i - 1));
  }
  fail("an HTML string is never closed");
}

DotToken DotTokens::next() {
  skip_comments();
  if (rest_.empty()) return {};
  if (rest_[0] == '"') return {take_quoted(), true};
  if (rest_[0] == '<') return {take_html(), true};
  if (rest_.starts_with("--") || rest_.starts_with("->")) return {std::string(take(rest_, 2))};
  if (std::string_view("{}[];,=:+").find(rest_[0]) != nowhere) return {std::string(take(rest_, 1))};

  const std::size_t sign = rest_[0] == '-' ? 1 : 0;
  std::size_t end = sign;
  while (end < rest_.size() && is_in_name(rest_[end])) ++end;
  if (end == sign) fail(quote(rest_.substr(0, 1)) + " has no meaning in DOT; quote such a name");
  const std::string_view word = take(rest_, end);
  const std::string lower = to_lower(word);
  for (const std::string_view keyword :
       {"strict", "graph", "digraph", "subgraph", "node", "edge"}) {
    if (lower == keyword) return {lower};
  }
  return {std::string(word), true};
}

bool looks_like_dot(std::string_view text) {
  DotTokens tokens(text);
  try {
    DotToken token = tokens.next();
    if (token.is("strict")) token = tokens.next();
    if (!token.is("graph") && !token.is("digraph")) return false;
    token = tokens.next();
    return (token.is_name ? tokens.next() : token).is("{");
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace dualmem::trees
