// Panels stand side by side, and time runs down. Each move is written on the edge that it crosses,
// so a crossing sequence is read from the top of its edge to the bottom. Lengths are in pixels.
#include "present/figure/mirror.hpp"

#include <algorithm>
#include <cassert>

#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

using Kind = MirrorStep::Kind;

constexpr int pitch = 40;  ///< From one node to the next.
constexpr int row = 15;    ///< From one move to the next.
constexpr int node_line = 96;
constexpr int first_row = 126;
constexpr int least_width = 220;
constexpr const char* agent_colour = "#b8480b";
constexpr const char* mirror_colour = "#35608f";
constexpr const char* cut_colour = "#1d7a4c";

std::string label(int x, int y, const std::string& words, const std::string& style = "") {
  return fmt::format("<text x=\"{}\" y=\"{}\" dy=\".35em\"{}>{}</text>\n", x, y,
                     style.empty() ? "" : " " + style, words);
}

std::string disc(int x, int y, int radius, const char* fill, const char* stroke) {
  return fmt::format("<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"{}\" stroke=\"{}\"/>\n", x, y,
                     radius, fill, stroke);
}

std::string stroke(const std::string& course, const char* colour, double width) {
  return fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"/>\n", course,
                     colour, width);
}

std::string painted(const char* colour) { return fmt::format(R"(fill="{}")", colour); }

class Panel {
 public:
  Panel(const Table& table, const Placement& placement, int left)
      : placement_(placement),
        result_(walk(table, placement, max_mirror_figure_moves)),
        walked_(trace(table, initial_configuration(placement), result_.moves)),
        left_(left) {}

  [[nodiscard]] int right() const { return left_ + std::max(least_width, span() + 2 * pitch); }
  [[nodiscard]] int bottom() const { return at_time(walked_.size()); }

  /// Lies under the rest: the nodes that a cut deletes, or the one edge that is left of them.
  [[nodiscard]] std::string draw_cut(std::size_t first, std::size_t end) const {
    const int top = node_line - 20;
    std::string svg =
        fmt::format("<path d=\"M{0},{2}H{1}V{3}H{0}z\" fill=\"{4}\" fill-opacity=\".12\"/>\n",
                    edge(first), edge(end), top, bottom(), cut_colour);
    for (const std::size_t i : {first, end}) {
      svg += stroke(fmt::format("M{},{}V{}", edge(i), top, bottom()), cut_colour, 2);
    }
    return svg + label((edge(first) + edge(end)) / 2, bottom() + 14,
                       first == end ? "joined" : "same sequence", painted(cut_colour));
  }

  [[nodiscard]] std::string draw_added(const MirrorStep& mirror) const {
    const int from = edge(mirror.first) + 4;
    const int to = edge(mirror.end) - 4;
    return stroke(fmt::format("M{},{}v-6H{}v6", from, node_line - 19, to), mirror_colour, 1.5) +
           label((from + to) / 2, node_line - 36, "new node and image", painted(mirror_colour));
  }

  [[nodiscard]] std::string draw(const std::string& heading) const {
    const auto visits = std::count_if(walked_.begin(), walked_.end() - 1, [&](const auto& now) {
      return now.position == walked_.front().position;
    });
    const char* ending = result_.outcome == Outcome::loops        ? ", and loops"
                         : result_.outcome == Outcome::unfinished ? " so far"
                                                                  : "";
    const int middle = (left_ + right()) / 2;
    return label(middle, 18, heading, R"(font-size="15" font-weight="bold")") +
           label(middle, 38,
                 fmt::format("{}, {}{}", count_of(result_.moves, "move"),
                             count_of(static_cast<std::uint64_t>(visits), "visit"), ending)) +
           draw_nodes() + draw_walk();
  }

 private:
  [[nodiscard]] int span() const { return pitch * static_cast<int>(placement_.gadget.size()); }
  /// Edge i is to the left of node i.
  [[nodiscard]] int edge(std::size_t i) const {
    return (left_ + right() - span()) / 2 + pitch * static_cast<int>(i);
  }
  [[nodiscard]] int place(const Configuration& now) const {
    return edge(0) + pitch / 2 + pitch * static_cast<int>(now.position);
  }
  [[nodiscard]] static int at_time(std::size_t time) {
    return first_row + row * static_cast<int>(time);
  }

  [[nodiscard]] std::string draw_nodes() const {
    std::string svg;
    const std::size_t nodes = placement_.gadget.size();
    for (std::size_t i = 0; i <= nodes; ++i) {
      svg +=
          stroke(fmt::format("M{},{}V{}", edge(i), first_row - row / 2, bottom()), "#98a1ab", .5);
    }
    svg += stroke(fmt::format("M{},{}h{}", edge(0), node_line, span()), "#1c2127", 1);
    for (std::size_t i = 0; i < nodes; ++i) {
      const int x = edge(i) + pitch / 2;
      if (i == placement_.start) svg += disc(x, node_line, 16, "#fff", "#1c2127");
      svg += disc(x, node_line, 13, "#fff", "#1c2127") +
             label(x, node_line, to_string(Gadget{placement_.gadget[i]}));
    }
    return svg;
  }

  [[nodiscard]] std::string draw_walk() const {
    std::string course = fmt::format("M{},{}", place(walked_[0]), at_time(0));
    std::string marks;
    for (std::size_t time = 1; time < walked_.size(); ++time) {
      const Configuration& before = walked_[time - 1];
      course += fmt::format("L{},{}", place(walked_[time]), at_time(time));
      if (before.position == walked_[0].position) {
        marks += disc(place(before), at_time(time - 1), 3, agent_colour, agent_colour);
      }
      const int x = (place(before) + place(walked_[time])) / 2;
      const int y = at_time(time) - row / 2;
      marks += disc(x, y, 7, "#fff", agent_colour) +
               label(x, y, state_name(walked_[time].state), R"(font-size="10")");
    }
    return stroke(course, agent_colour, 1.6) + marks;
  }

  Placement placement_;
  Walk result_;
  std::vector<Configuration> walked_;
  int left_;
};

bool is_cut(const std::vector<MirrorStep>& steps, std::size_t i) {
  return i < steps.size() && steps[i].kind == Kind::cut;
}

/// A cut of nodes that the agent visits shows more than one of nodes that it does not.
int interest(const Table& table, const std::vector<MirrorStep>& steps, std::size_t i) {
  if (steps[i].kind != Kind::mirror) return 0;
  if (!is_cut(steps, i + 1)) return 1;
  const auto moves = [&](std::size_t step) { return walk(table, steps[step].placement).moves; };
  return moves(i + 1) < moves(i) ? 3 : 2;
}

std::size_t choose_mirror(const Table& table, const std::vector<MirrorStep>& steps) {
  std::size_t chosen = 0;
  for (std::size_t i = 1; i < steps.size(); ++i) {
    if (interest(table, steps, i) >= interest(table, steps, chosen)) chosen = i;
  }
  assert(steps[chosen].kind == Kind::mirror);
  return chosen;
}

}  // namespace

std::string mirror_svg(const Table& table, const std::vector<MirrorStep>& steps) {
  const std::size_t i = choose_mirror(table, steps);
  const Panel before(table, steps[i - 1].placement, 0);
  const Panel mirrored(table, steps[i].placement, before.right());
  std::string body =
      before.draw("A gadget") + mirrored.draw("After a mirror") + mirrored.draw_added(steps[i]);
  int width = mirrored.right();
  if (is_cut(steps, i + 1)) {
    const MirrorStep& cut = steps[i + 1];
    const Panel shortened(table, cut.placement, width);
    body = mirrored.draw_cut(cut.first, cut.end) + shortened.draw_cut(cut.first, cut.first) + body +
           shortened.draw("After a cut");
    width = shortened.right();
  }
  const int foot = std::max(before.bottom(), mirrored.bottom()) + 42;
  const std::string title = "The mirror-and-cut adversary against " + to_string(table);
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 {0} {1}\" "
      "width=\"{0}\" height=\"{1}\" text-anchor=\"middle\" font-size=\"12\" fill=\"#1c2127\" "
      "font-family=\"Helvetica, Arial, sans-serif\">\n<title>{2}</title>\n"
      "<rect width=\"{0}\" height=\"{1}\" rx=\"6\" fill=\"#fff\"/>\n{3}{4}{5}</svg>\n",
      width, foot + 34, title, body, label(width / 2, foot, to_string(table)),
      label(width / 2, foot + 18,
            "line: agent; letter: its state on an edge; dot: a visit to the start node"));
}

}  // namespace dualmem
