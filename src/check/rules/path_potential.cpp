// The potential of a whole algorithm. Its windows stop at the right endpoint, depth is the distance
// from there, and every move spends some credit. "Potentials" in docs/proofs/whole-algorithms.md
// has the argument; its steps 1 to 3, its headings and its letters are used here.
//
// Three things only sharpen the bound. Marks let windows show something of the past. A cut sets
// apart the near nodes: those next to the endpoint whose port 0 all leads one way. And a potential
// on gadgets may pay for the first leg, which ends on the endpoint.
#include <algorithm>
#include <cassert>
#include <set>

#include "check/rules/rules.hpp"
#include "check/rules/windows.hpp"

namespace dualmem::check {
namespace {

/// The marks of a table are about as many as its entries, and every node may have each.
constexpr std::size_t max_marked_entries = 64;

enum class Marks : std::uint8_t { stamps, traces, turns, passes };

/// Reads `KEYWORD CHOICE` if it comes next.
template <typename Value>
std::optional<Value> read_option(Line& line, const std::string& keyword,
                                 const std::map<std::string_view, Value>& choices) {
  if (!line.rest().starts_with(keyword + " ")) return std::nullopt;
  line.keyword(keyword);
  const std::string_view choice = line.word("its choice");
  if (!choices.contains(choice)) malformed(quote(choice) + " cannot follow " + quote(keyword));
  return choices.at(choice);
}

Node endpoint(unsigned symbol) { return static_cast<Node>(endpoint_bit + 2 * symbol); }

/// The largest value of (a x^2 + b x y + c y^2) / below for x, y >= 0 with x + y = 1.
Ratio largest_value(std::int64_t a, std::int64_t b, std::int64_t c, std::int64_t below) {
  const bool peaks_inside = b > 2 * a && b > 2 * c;
  if (!peaks_inside) return {std::max(a, c), below};
  if (std::max(b, below) > std::int64_t{max_number}) past_limit("in a sum with a toll", max_number);
  return {b * b - 4 * a * c, 4 * (b - a - c) * below};
}

/// The largest weights of the first windows. The slopes include the first leg's share.
struct Largest {
  std::int64_t twice_near_slope = 0;  ///< 2N
  std::int64_t twice_far_slope = 0;   ///< 2F
  std::int64_t base = 0;              ///< G
  std::int64_t reserve = 0;           ///< H
  std::int64_t toll = 0;              ///< T
};

class PathPotential {
 public:
  /// Reads the options and the windows, up to the end of the line.
  PathPotential(const Table& table, Windows& windows, Line& line)
      : table_(table), windows_(windows) {
    marks_ = read_option<Marks>(line, "MARKS",
                                {{"STAMPS", Marks::stamps},
                                 {"TRACES", Marks::traces},
                                 {"TURNS", Marks::turns},
                                 {"PASSES", Marks::passes}});
    cut_ = read_option<unsigned>(line, "CUT", {{"L", left}, {"R", right}});
    windows.read(line, weights_on_paths);
    line.finish();
    if (marks_ && table.entries.size() > max_marked_entries) {
      past_limit("entries in a table with marks", max_marked_entries);
    }
    for (std::size_t i = 0; i < table.entries.size(); ++i) {
      endpoint_moves_.push_back({.defined = true,
                                 .next = static_cast<std::uint16_t>(i / table.symbols),
                                 .written = static_cast<std::uint16_t>(i % table.symbols)});
    }
    for (unsigned symbol = 0; symbol < table.symbols; ++symbol) endpoints_ += endpoint(symbol);
  }

  /// Step 1. Every inner node is fresh, and the agent faces any node from the left in state A.
  void begin_anywhere() {
    const std::size_t width = windows_.width;
    const std::vector<Cell> all_fresh(width);
    for (std::size_t gap = 0; gap <= width; ++gap) begin({.cells = all_fresh, .gap = gap});
    for (std::size_t gap = 0; gap < width; ++gap) {
      begin_on_endpoint({.cells = all_fresh, .gap = gap});
    }
  }

  /// Step 1 after "A first leg": the agent steps off a gadget to the right, onto the endpoint.
  void begin_after(Windows& first_leg) {
    first_leg_bound_ = check_on_gadgets(table_, first_leg);
    const std::size_t width = windows_.width;
    const std::vector<Cell> cells = plain_cells(table_);
    const Scene agent_to_the_right{.gap = width};
    first_leg.extend(agent_to_the_right, width, cells, no_endpoints,
                     [&](const Scene& window) { begin(window); });
    for (unsigned state = 0; state < table_.states; ++state) {
      const Scene facing_last_node{.gap = width - 1, .state = state};
      first_leg.extend(facing_last_node, width, cells, no_endpoints, [&](const Scene& window) {
        if (window.cells.back().node == fresh) begin_on_endpoint(window);
      });
    }
  }

  /// Step 2. Makes every move from every scene whose windows are all listed.
  void check_all_moves() {
    // A stamp tells the endpoint's symbol. Without one, the endpoint may have any.
    std::map<std::string, Word> endpoints_by_stamp{{"", endpoints_}};
    for (const Entry move : endpoint_moves_) {
      endpoints_by_stamp.try_emplace(stamp(move), Word{endpoint(move.written)});
    }
    const std::vector<Cell> cells = all_cells(all_node_marks(endpoints_by_stamp));
    for (const auto& [agent_mark, endpoints] : endpoints_by_stamp) {
      windows_.for_each_scene(table_, agent_mark, cells, endpoints,
                              [&](const Scene& scene) { check_moves(scene); });
    }
    windows_.require_all_needed();
  }

  /// The first credit, C m^2 - max(N, F) m / 2 + (G + H) m, and the first leg's b m + c.
  [[nodiscard]] UpperBound bound() const {
    const auto [near, far, base, reserve, toll] = largest_;
    const std::int64_t below = 4 * windows_.scale;  // As in the first leg's bound.
    const std::int64_t linear =
        4 * (base + reserve) - std::max(near, far) + first_leg_bound_.linear.top;
    return {.square = largest_value(near, 2 * far + 4 * toll, far, below),
            .linear = {std::max<std::int64_t>(linear, 0), below},
            .constant = {first_leg_bound_.constant.top, below}};
  }

 private:
  /// The window's last node becomes the endpoint, with any symbol that it can start with.
  void begin_on_endpoint(Scene window) {
    for (unsigned symbol = 0; symbol < table_.fresh_symbols(); ++symbol) {
      window.cells.back() = {.node = endpoint(symbol)};
      begin(window);
    }
  }

  /// With a cut, any number of the window's last inner nodes may be near.
  void begin(Scene window) {
    if (fits_cut(window)) take_first(window);
    if (!cut_) return;
    for (auto cell = window.cells.rbegin(); cell != window.cells.rend(); ++cell) {
      if (is_endpoint(cell->node)) continue;
      cell->is_near = true;
      if (fits_cut(window)) take_first(window);
    }
  }

  void take_first(const Scene& window) {
    assert(window.cells.size() == windows_.width);
    const Weights& first = windows_.need(window);
    const Cell& last = window.cells.back();
    if (first.reserve != 0 && !window.has_endpoint()) reject("a first window has a reserve inside");
    if (first.toll != 0 && (window.has_endpoint() || last.is_near)) {
      reject("a first window has a toll on the near side");
    }
    largest_.base = std::max(largest_.base, first.base);
    largest_.reserve = std::max(largest_.reserve, first.reserve);
    largest_.toll = std::max(largest_.toll, first.toll);
    if (window.has_endpoint()) return;  // Its depth is 0, so its slope holds nothing.

    // The first leg adds 2aS to the slope if the last node is visited, and its a is top / 4S.
    const std::int64_t twice_share = last.node == fresh ? 0 : first_leg_bound_.square.top;
    std::int64_t& largest = last.is_near ? largest_.twice_near_slope : largest_.twice_far_slope;
    largest = std::max(largest, 2 * first.slope + twice_share);
  }

  /// "Marks": the agent's, from this move off the endpoint until the next.
  [[nodiscard]] std::string stamp(Entry move) const {
    if (marks_ != Marks::stamps && marks_ != Marks::traces) return "";
    return state_name(move.next) + std::to_string(move.written);
  }

  /// "Marks": an inner node's, once the agent has left it by `side`. Any rule would be sound.
  [[nodiscard]] std::string node_mark(const Scene& before, unsigned side,
                                      const std::string& old_mark) const {
    if (marks_ == Marks::turns) return side == before.facing ? "P" : "T";
    if (marks_ == Marks::passes) return count_pass(before, side, old_mark);
    if (marks_ != Marks::traces) return before.mark;
    return side == left ? state_name(before.state) + before.mark : old_mark;
  }

  /// No mark, and each that a move can put on a node.
  [[nodiscard]] std::set<std::string> all_node_marks(
      const std::map<std::string, Word>& endpoints_by_stamp) const {
    if (marks_ == Marks::passes) return {pass_marks.begin(), pass_marks.end()};
    std::set<std::string> marks{""};
    for (const auto& [agent_mark, endpoints] : endpoints_by_stamp) {
      for (unsigned state = 0; state < table_.states; ++state) {
        for (const unsigned facing : {left, right}) {
          const Scene agent{.state = state, .facing = facing, .mark = agent_mark};
          marks.insert({node_mark(agent, left, ""), node_mark(agent, right, "")});
        }
      }
    }
    return marks;
  }

  /// All that a listed window may show of an inner node.
  [[nodiscard]] std::vector<Cell> all_cells(const std::set<std::string>& marks) const {
    std::vector<Cell> cells;
    for (const bool is_near : {false, true}) {
      if (is_near && !cut_) break;
      cells.push_back({fresh, is_near});
      for (const Node node : inner_nodes(table_.symbols)) {
        for (const std::string& mark : marks) cells.push_back({node, is_near, mark});
      }
    }
    std::erase_if(cells, [&](const Cell& cell) { return !windows_.may_show(cell); });
    return cells;
  }

  /// "A cut": port 0 of the near nodes leads to its side, and that of the node before them not.
  [[nodiscard]] bool fits_cut(const Scene& scene) const {
    if (!cut_) return true;
    const std::vector<Cell>& cells = scene.cells;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells[i].node == fresh || is_endpoint(cells[i].node)) continue;
      const bool leads_to_side = port_zero_of(cells[i].node) == *cut_;
      const bool run_follows =
          i + 1 < cells.size() && (cells[i + 1].is_near || is_endpoint(cells[i + 1].node));
      if (cells[i].is_near && !leads_to_side) return false;
      if (!cells[i].is_near && run_follows && leads_to_side) return false;
    }
    return true;
  }

  void check_moves(const Scene& before) {
    const Cell& faced = before.cells[windows_.middle()];
    if (is_endpoint(faced.node)) return check_moves_from_endpoint(before, symbol_of(faced.node));
    Scene revealed = before;
    for (Node node : possible_nodes(table_, faced)) {
      revealed.cells[windows_.middle()].node = node;
      if (faced.node == fresh && !fits_cut(revealed)) continue;
      unsigned state = before.state;
      const unsigned side = table_.move(state, node);
      Scene after = windows_.moved(before, node, state, side);
      after.cells[windows_.middle()].mark = node_mark(before, side, faced.mark);
      check_payment(before, after);
    }
  }

  /// An undefined entry of the endpoint rule may be any entry, unless the agent stops on it.
  void check_moves_from_endpoint(const Scene& before, unsigned symbol) {
    assert(table_.endpoints != nullptr);
    const Entry given = table_.endpoints->entries[before.state * table_.symbols + symbol];
    if (!given.defined && table_.stops) throw UndefinedEntry(before.state, symbol);
    for (const Entry move : given.defined ? std::vector{given} : endpoint_moves_) {
      Scene after = windows_.moved(before, endpoint(move.written), move.next, left);
      after.mark = stamp(move);
      check_payment(before, after);
    }
  }

  /// Step 3. With the last window at depth d the move loses base + d * slope + k * toll +
  /// m * reserve. Here (d, k) lies in a triangle, so it is enough to look at its corners.
  void check_payment(const Scene& before, const Scene& after) {
    const Weights loss = windows_.losses(before, after).back();
    const auto require_no_gain = [&](std::int64_t loss_per_edge, const char* cause) {
      if (loss_per_edge < 0) windows_.reject_move(before, cause);
    };
    require_no_gain(loss.reserve, "gains reserve");  // d = k = 0
    if (before.has_endpoint() || before.cells.back().is_near) {
      require_no_gain(loss.reserve + loss.toll, "gains toll");  // d = 0, k = m
    } else {
      require_no_gain(loss.reserve + loss.slope, "gains credit at great depth");  // d = m, k = 0
    }
    if (!before.has_endpoint()) {  // d = k = m
      require_no_gain(loss.reserve + loss.toll + loss.slope, "gains credit at the cut");
    }
    if (loss.base < windows_.scale) windows_.reject_move(before, "is not paid for");
  }

  const Table& table_;
  Windows& windows_;
  std::optional<Marks> marks_;
  std::optional<unsigned> cut_;        ///< The side to which port 0 of the near nodes leads.
  Word endpoints_;                     ///< One for each symbol.
  std::vector<Entry> endpoint_moves_;  ///< Every value of an entry of the rule.
  UpperBound first_leg_bound_;         ///< 0 without a first leg.
  Largest largest_;
};

}  // namespace

UpperBound check_path_potential(const Table& table, Line& line) {
  Windows windows(line);
  Windows first_leg = windows;  // The legs share the width and the scale.
  const bool has_first_leg = line.rest().find(" THEN ") != std::string_view::npos;
  if (has_first_leg) {
    first_leg.read(line, weights_on_gadgets);
    line.keyword("THEN");
  }
  PathPotential potential(table, windows, line);
  if (has_first_leg) {
    potential.begin_after(first_leg);
  } else {
    potential.begin_anywhere();
  }
  potential.check_all_moves();
  return potential.bound();
}

}  // namespace dualmem::check
