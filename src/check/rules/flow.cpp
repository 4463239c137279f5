// A flow: crossings of the edges between blocks have weights, and a block that the agent has left
// outward has had more weight on its inner edge than on its outer one. The least such difference is
// a shortest path among the block's situations. Here left is inward, and right is outward.
#include <algorithm>
#include <cstdlib>
#include <deque>
#include <map>

#include "check/rules/rules.hpp"

namespace dualmem::check {
namespace {

constexpr std::size_t max_block = 8;
constexpr std::size_t max_memory = 64;
constexpr std::uint64_t max_weight = 1'000'000;
constexpr std::size_t max_situations = 1U << 16U;

struct Crossing {
  std::int64_t weight = 0;
  std::size_t memory = 0;  ///< That of the edge afterwards.
};
/// By the edge's memory and the agent's state. None stands for a crossing that never happens.
using Crossings = std::vector<std::vector<std::optional<Crossing>>>;

struct Situation {
  Word nodes;
  unsigned side = left;                 ///< The agent has left by it, and can only return by it.
  std::array<std::size_t, 2> memory{};  ///< Of the edge on each side.

  friend auto operator<=>(const Situation&, const Situation&) = default;
};

/// The least difference found so far, and the number of visits that lead to it.
struct Least {
  std::int64_t difference = 0;
  std::size_t visits = 0;
  bool queued = false;
};

class Flow {
 public:
  Flow(const Table& table, Line& line) : table_(table) {
    for (const std::string_view text : items(line.word("the picks"), ',')) {
      picks_.push_back(parse_fresh_word(text, table));
      if (picks_.back().empty() || picks_.back().size() != picks_[0].size()) {
        reject("the picks are not blocks of one length");
      }
    }
    if (picks_.size() != table.states) reject("there is not one pick for each state");
    if (picks_[0].size() > max_block) past_limit("nodes in a block", max_block);
    line.keyword("OUT");
    const std::vector<std::string_view> outward = items(line.word("the outward weights"), '/');
    line.keyword("IN");
    const std::vector<std::string_view> inward = items(line.word("the inward weights"), '/');
    line.finish();
    if (outward.size() != inward.size()) reject("the two directions differ in their memories");
    if (outward.size() > max_memory) past_limit("memories of an edge", max_memory);
    crossings_ = {read_rows(inward, left), read_rows(outward, right)};
  }

  Ratio check() {
    for (unsigned state = 0; state < table_.states; ++state) visit({picks_[state]}, {}, state);
    for (; !queue_.empty(); queue_.pop_front()) {
      auto& [situation, least] = *queue_.front();
      least.queued = false;
      for (unsigned state = 0; state < table_.states; ++state) visit(situation, least, state);
    }
    const auto block = static_cast<std::int64_t>(picks_[0].size());
    return {1, 8 * largest_weight_ * block * block};
  }

 private:
  Crossings read_rows(const std::vector<std::string_view>& rows, unsigned heading) {
    Crossings crossings;
    for (const std::string_view row : rows) {
      crossings.emplace_back();
      for (const std::string_view item : items(row, ',')) {
        const bool never = heading == left && item == "X";
        crossings.back().push_back(never ? std::nullopt : std::optional(read(item, rows.size())));
      }
      if (crossings.back().size() != table_.states) reject("a row lacks one weight for each state");
    }
    return crossings;
  }

  Crossing read(std::string_view item, std::size_t memories) {
    const bool has_memory = item.find('>') != std::string_view::npos;
    const bool negative = item.starts_with('-');
    if (negative) item.remove_prefix(1);
    const auto size = static_cast<std::int64_t>(parse_number(cut(item, '>'), max_weight));
    largest_weight_ = std::max(largest_weight_, size);
    const std::size_t memory = has_memory ? parse_number(item) : 0;
    if (memory >= memories) reject("a crossing leads to a memory that has no row");
    return {negative ? -size : size, memory};
  }

  /// Crosses the edge on the situation's side. False if that crossing never happens.
  bool cross(Situation& now, unsigned heading, unsigned state, std::int64_t& difference) const {
    const std::optional<Crossing>& crossing = crossings_[heading][now.memory[now.side]][state];
    if (!crossing) return false;
    now.memory[now.side] = crossing->memory;
    difference += now.side == left ? crossing->weight : -crossing->weight;
    return true;
  }

  void visit(Situation now, Least path, unsigned state) {
    budget_.spend();
    if (!cross(now, 1 - now.side, state, path.difference)) return;
    const std::int64_t entrance = now.side == left ? 0 : std::ssize(now.nodes) - 1;
    const std::optional<unsigned> exit = leave(table_, now.nodes, entrance, state, budget_);
    if (!exit) return;
    now.side = *exit;
    if (!cross(now, now.side, state, path.difference)) {
      reject("the agent makes a crossing that is claimed never to happen");
    }
    if (now.side == right && path.difference < 1) reject("a block left outward has gained nothing");
    const auto [known, is_new] = situations_.try_emplace(std::move(now));
    if (situations_.size() > max_situations) past_limit("situations of a block", max_situations);
    Least& least = known->second;
    if (!is_new && least.difference <= path.difference) return;
    if (path.visits >= situations_.size()) reject("a cycle of visits loses weight");
    if (!least.queued) queue_.push_back(&*known);
    least = {path.difference, path.visits + 1, true};
  }

  const Table& table_;
  std::vector<Word> picks_;
  std::array<Crossings, 2> crossings_;  ///< By the direction of the crossing.
  std::int64_t largest_weight_ = 1;
  std::map<Situation, Least> situations_;
  std::deque<std::pair<const Situation, Least>*> queue_;
  Budget budget_;
};

}  // namespace

Ratio check_flow(const Table& table, Line& line) { return Flow(table, line).check(); }

}  // namespace dualmem::check
