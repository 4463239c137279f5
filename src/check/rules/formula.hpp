// The visited nodes on one side of the agent, for an unknown j: fixed words (walls) with, between
// each two, a bracket, which is a word repeated j times. No operation changes what it stands for,
// other than by the node or bracket that it takes or puts.
#pragma once

#include <algorithm>
#include <cassert>
#include <string_view>
#include <vector>

#include "check/syntax.hpp"

namespace dualmem::check {

/// Everything is stored from the far end to the agent.
class Formula {
 public:
  Formula() = default;

  /// Reads `0R(1L0R)1L` for an agent that stands at the end given by `side`.
  Formula(std::string_view text, const Table& table, unsigned side) {
    constexpr std::size_t max_brackets = 16;
    limit_nodes(text, "formula");
    walls_.clear();
    while (text.find('(') != std::string_view::npos) {
      walls_.push_back(parse_word(cut(text, '('), table));
      if (text.find(')') == std::string_view::npos) malformed("a bracket is not closed");
      brackets_.push_back(parse_word(cut(text, ')'), table));
      if (brackets_.back().empty()) reject("a bracket of the formula is empty");
      if (brackets_.size() > max_brackets) past_limit("brackets in a formula", max_brackets);
    }
    walls_.push_back(parse_word(text, table));
    if (side == right) return;
    for (std::vector<Word>* words : {&walls_, &brackets_}) {
      std::reverse(words->begin(), words->end());
      for (Word& word : *words) std::reverse(word.begin(), word.end());
    }
  }

  [[nodiscard]] const std::vector<Word>& walls() const { return walls_; }
  [[nodiscard]] const std::vector<Word>& brackets() const { return brackets_; }
  [[nodiscard]] bool has_bracket() const { return !brackets_.empty(); }
  [[nodiscard]] bool empty() const { return brackets_.empty() && walls_[0].empty(); }

  /// Whether a single node is next to the agent, after a rotation if need be.
  [[nodiscard]] bool expose_node() { return !walls_.back().empty() || expose(brackets_.size()); }
  Node take_node() {
    assert(!walls_.back().empty());  // expose_node() has seen to that.
    const Node node = walls_.back().back();
    walls_.back().pop_back();
    return node;
  }
  Word take_bracket() {
    assert(has_bracket() && walls_.back().empty());
    Word bracket = std::move(brackets_.back());
    brackets_.pop_back();
    walls_.pop_back();
    return bracket;
  }
  void put_node(Node node) { walls_.back() += node; }
  void put_bracket(const Word& bracket, const Word& wall) {
    brackets_.push_back(bracket);
    walls_.push_back(wall);
  }

  /// F(0).
  [[nodiscard]] Formula without_brackets() const {
    Formula plain;
    for (const Word& wall : walls_) plain.walls_[0] += wall;
    return plain;
  }
  /// F(j + 1).
  [[nodiscard]] Formula successor() const {
    Formula next = *this;
    for (std::size_t i = 0; i < brackets_.size(); ++i) next.walls_[i] += brackets_[i];
    return next;
  }
  /// Formulas with the same spelling are equal for every j.
  [[nodiscard]] Word spelling() const {
    constexpr Node bracket_sign = past_nodes;
    Word text;
    for (Formula rest = *this; !rest.empty();) {
      if (rest.expose_node()) {
        text += rest.take_node();
      } else {
        text += bracket_sign + rest.take_bracket() + bracket_sign;
      }
    }
    return text;
  }

 private:
  /// Seen from the agent, (xu)^j x equals x (ux)^j.
  bool expose(std::size_t wall) {
    if (!walls_[wall].empty()) return true;
    if (wall == 0 || !expose(wall - 1)) return false;
    Word& bracket = brackets_[wall - 1];
    if (walls_[wall - 1].back() != bracket.back()) return false;
    walls_[wall - 1].pop_back();
    walls_[wall] += bracket.back();
    std::rotate(bracket.begin(), bracket.end() - 1, bracket.end());
    return true;
  }

  std::vector<Word> walls_{1};
  std::vector<Word> brackets_;
};

}  // namespace dualmem::check
