// A return: the agent never enters more than so many fresh nodes without visiting the mark. The
// closure below contains every context of the real walk, with a count at least the real one.
#include <algorithm>
#include <memory_resource>
#include <unordered_map>
#include <vector>

#include "check/rules/rules.hpp"

namespace dualmem::check {
namespace {

constexpr std::uint64_t max_window = 8;
constexpr std::uint64_t max_period = 64;

/// A node of a window is one byte: a Node, with mark_bit on the mark, or fresh_code plus its phase.
constexpr std::uint64_t mark_bit = 2 * std::uint64_t{max_small_names};
constexpr std::uint64_t fresh_code = 32;
/// Up to eight nodes, the one nearest to the agent in the lowest byte.
using Window = std::uint64_t;

struct Context {
  std::array<Window, 2> windows{};
  Node node = 0;
  unsigned state = 0;

  friend bool operator==(const Context&, const Context&) = default;
};

struct ContextHash {
  std::size_t operator()(const Context& context) const {
    return (context.windows[left] * 0x9E3779B97F4A7C15U + context.windows[right]) * 257 +
           static_cast<std::size_t>(context.node) * max_small_names + context.state;
  }
};

struct Record {
  std::uint64_t count = 0;
  bool queued = false;
  bool waits = false;
};
using Known = std::pair<const Context, Record>;

/// The words of one side that share all nodes but the last, and the contexts that ask for them.
struct Stem {
  std::vector<std::uint8_t> last_nodes;
  std::vector<Known*> waiting;
};

class Closure {
 public:
  Closure(const Table& table, const Adversary& adversary, std::uint64_t window,
          std::uint64_t max_fresh, std::uint64_t max_contexts)
      : table_(table),
        adversary_(adversary),
        last_shift_(8 * (window - 1)),
        most_(max_fresh),
        max_contexts_(max_contexts) {}

  void add_word(unsigned side, Window word) {
    Stem& stem = stems_[side][without_last(word)];
    const auto last = static_cast<std::uint8_t>(word >> last_shift_);
    if (std::count(stem.last_nodes.begin(), stem.last_nodes.end(), last) != 0) return;
    stem.last_nodes.push_back(last);
    for (Known* known : stem.waiting) enqueue(*known);
  }

  void add_context(const Context& context, std::uint64_t count) {
    budget_.spend();
    if (count > most_) reject("the agent may enter more fresh nodes than claimed");
    const auto [known, is_new] = contexts_.try_emplace(context);
    if (contexts_.size() > max_contexts_) past_limit("contexts in a closure", max_contexts_);
    if (!is_new && known->second.count >= count) return;
    known->second.count = count;
    enqueue(*known);
  }

  void close() {
    while (!queue_.empty()) {
      Known& known = *queue_.back();
      queue_.pop_back();
      known.second.queued = false;
      add_successors(known);
    }
  }

 private:
  [[nodiscard]] Window without_last(Window word) const {
    return word & ((Window{1} << last_shift_) - 1);
  }

  void enqueue(Known& known) {
    budget_.spend();
    if (!known.second.queued) queue_.push_back(&known);
    known.second.queued = true;
  }

  void add_successors(Known& known) {
    Context next = known.first;
    const Window mark = next.node & mark_bit;
    next.node = static_cast<Node>(next.node - mark);
    const unsigned side = table_.move(next.state, next.node);
    Window& behind = next.windows[1 - side];
    add_word(1 - side, behind);
    behind = without_last(behind) << 8U | mark | next.node;

    const Window ahead = next.windows[side];
    const std::uint64_t entered = ahead & 255U;
    std::uint64_t count = known.second.count;
    if (entered >= fresh_code) {
      next.node = adversary_.words[side].at(entered - fresh_code);
      ++count;
    } else {
      next.node = static_cast<Node>(entered);
      if ((entered & mark_bit) != 0) count = 0;
    }

    Stem& stem = stems_[side][ahead >> 8U];
    if (!known.second.waits) stem.waiting.push_back(&known);
    known.second.waits = true;
    for (const Window last : stem.last_nodes) {
      next.windows[side] = ahead >> 8U | last << last_shift_;
      add_context(next, count);
    }
  }

  const Table& table_;
  const Adversary& adversary_;
  std::uint64_t last_shift_;
  std::uint64_t most_;
  std::uint64_t max_contexts_;
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::unordered_map<Context, Record, ContextHash> contexts_{&memory_};  // Never move.
  std::array<std::unordered_map<Window, Stem>, 2> stems_;
  std::vector<Known*> queue_;
  Budget budget_;
};

/// At time 0, the `width` nodes on one side that begin `distance` nodes from the agent.
Window first_window(const Adversary& adversary, unsigned side, std::int64_t distance,
                    std::uint64_t width) {
  Window window = 0;
  std::int64_t position = adversary.start + direction(side) * distance;
  for (std::uint64_t i = 0; i < width; ++i, position += direction(side)) {
    const Window node = adversary.in_centre(position) ? static_cast<Window>(adversary.at(position))
                                                      : fresh_code + adversary.phase(position);
    window |= node << (8 * i);
  }
  return window;
}

}  // namespace

Ratio check_return(const Table& table, Line& line, std::uint64_t max_contexts) {
  Adversary adversary = line.adversary(table);
  line.keyword("MARK");
  const auto mark = static_cast<std::size_t>(line.node("the mark", adversary.centre.size()));
  line.keyword("WINDOW");
  const std::uint64_t width = line.number("the window");
  line.keyword("FRESH");
  const std::uint64_t max_fresh = line.number("the number of fresh nodes");
  line.finish();
  if (width == 0) reject("the window is empty");
  if (max_fresh == 0) reject("the number of fresh nodes is zero");
  if (table.symbols > max_small_names) past_limit("symbols for a return", max_small_names);
  if (width > max_window) past_limit("nodes in a window", max_window);
  adversary.centre[mark] =
      static_cast<Node>(static_cast<Window>(adversary.centre[mark]) | mark_bit);

  Closure closure(table, adversary, width, max_fresh, max_contexts);
  Context first;
  first.node = adversary.at(adversary.start);
  for (const unsigned side : {left, right}) {
    const std::size_t period = adversary.words[side].size();
    if (period > max_period) past_limit("nodes in a return's word", max_period);
    first.windows[side] = first_window(adversary, side, 1, width);
    // Further out, the words repeat.
    const std::int64_t furthest = adversary.width() + static_cast<std::int64_t>(period) + 1;
    for (std::int64_t distance = 2; distance <= furthest; ++distance) {
      closure.add_word(side, first_window(adversary, side, distance, width));
    }
  }
  closure.add_context(first, 0);
  closure.close();
  return {1, 4 * static_cast<std::int64_t>(max_fresh)};
}

}  // namespace dualmem::check
