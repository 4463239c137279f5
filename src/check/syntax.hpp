// Reads the words of one line, which is in upper case. Anything unexpected is malformed.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "check/rules/model.hpp"

namespace dualmem::check {

/// Numbers are at most this, so that a product of two fits in 63 bits.
inline constexpr std::uint64_t max_number = 1'000'000'000;
/// The most nodes in a gadget, an adversary or a formula.
inline constexpr std::size_t max_nodes = 4096;

/// Text from a file, made safe and short for a message.
[[nodiscard]] std::string quote(std::string_view text);

/// Takes from `text` what stands before the first `separator`, and drops the separator.
std::string_view cut(std::string_view& text, char separator);
/// What stands between the separators, of which any may be empty.
[[nodiscard]] std::vector<std::string_view> items(std::string_view text, char separator);

[[nodiscard]] std::uint64_t parse_number(std::string_view digits, std::uint64_t most = max_number);
[[nodiscard]] Table parse_table(std::string_view text);
/// A rule is spelled as a table whose ports, all 0, are left out.
[[nodiscard]] Table parse_rule(std::string_view text, const Table& table);
[[nodiscard]] unsigned parse_state(std::string_view text, const Table& table);
/// The word may be empty. If the table has an endpoint rule, it may end in an endpoint.
[[nodiscard]] Word parse_word(std::string_view text, const Table& table);
/// The same for nodes that the adversary lays.
[[nodiscard]] Word parse_fresh_word(std::string_view text, const Table& table);
/// Refuses more than max_nodes.
void limit_nodes(std::string_view text, const std::string& what);

/// A table's notation, with `+CLEAN` if that holds.
[[nodiscard]] std::string spell(const Table& table);

class Line {
 public:
  explicit Line(std::string_view text) : rest_(text) {}

  /// The next word. `what` names it, should it be missing.
  std::string_view word(std::string_view what);
  void keyword(std::string_view expected);
  /// Reads the next word only if it is this one.
  [[nodiscard]] bool take(std::string_view optional) {
    std::string_view after = rest();
    if (cut(after, ' ') != optional) return false;
    rest_ = after;
    return true;
  }
  std::uint64_t number(std::string_view what, std::uint64_t most = max_number) {
    return parse_number(word(what), most);
  }
  /// The number of one of `count` nodes.
  std::int64_t node(std::string_view what, std::size_t count);
  /// `(L)C(R) START`, or `(L)C START` if C ends in an endpoint.
  Adversary adversary(const Table& table);
  /// All from the next word on.
  [[nodiscard]] std::string_view rest() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    return rest_;
  }
  [[nodiscard]] bool at_end() { return rest().empty(); }
  void finish();

 private:
  std::string_view rest_;
};

}  // namespace dualmem::check
