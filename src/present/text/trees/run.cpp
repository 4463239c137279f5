#include "present/text/trees/run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "present/text/walk/walk_text.hpp"
#include "support/text_input.hpp"
#include "trees/profile.hpp"

namespace dualmem {
namespace {

using trees::Algorithm;
using trees::Ending;

/// Quoted only where the name could be misread or holds control characters.
std::string show_node(const trees::Tree& tree, trees::Node node) {
  const std::string name = tree.name(node);
  const bool is_plain =
      !name.empty() && name.size() <= 60 &&
      std::all_of(name.begin(), name.end(), [](unsigned char c) { return c > ' ' && c != 0x7F; });
  return is_plain ? name : quote(name);
}

std::string spell_fields(trees::Fields fields, const trees::NodeMemory& v) {
  std::string text = fmt::format("last={}", v.last);
  if ((fields & trees::parent_field) != 0) {
    text += " parent=" + (v.parent == trees::null_port ? "NULL" : std::to_string(v.parent));
  }
  if ((fields & trees::root_field) != 0 && v.root) text += " root";
  if ((fields & trees::visited_field) != 0 && v.visited) text += " visited";
  return text;
}

std::string draw_moments(const TreeRunReport& report) {
  const auto& trace = report.run.trace;
  if (trace.empty()) return "";
  std::size_t width = 4;
  for (const auto& moment : trace)
    width = std::max(width, show_node(report.tree, moment.node).size());
  const auto row = [&](auto time, auto node, auto action, auto memory, auto then) {
    return fmt::format("{:>7}  {:{}}  {:16}  {:31}  {}\n", time, node, width, action, memory, then);
  };
  std::string text = "\n" + row("t", "node", "action", "memory afterwards", "then");
  for (std::size_t t = 0; t < trace.size(); ++t) {
    const auto& step = trace[t].step;
    const std::string move = fmt::format(
        "port {}{}", step.move, step.token == trees::Token::held ? ", with the token" : "");
    text += row(t, show_node(report.tree, trace[t].node), action_name(report.algorithm, trace[t]),
                spell_fields(trees::profile(report.algorithm).fields, step.memory),
                step.state == trees::State::terminated ? "stop" : move);
  }
  if (trace.size() < report.run.moves + (report.run.terminated ? 1 : 0)) {
    text += "    ... --trace N lists moments 0 to N.\n";
  }
  return text;
}

std::string outcome_sentence(const TreeRunReport& report) {
  const auto& run = report.run;
  const std::string_view title = trees::profile(report.algorithm).title;
  const std::string place = show_node(report.tree, run.position);
  if (run.ending != Ending::explored) {
    return fmt::format("{} {}: after {} it is at {} and has visited {} of {}", title,
                       describe(run.ending), count_of(run.moves, "move"), place, run.visited,
                       count_of(report.tree.size(), "node"));
  }
  return fmt::format("{} explores {} in {} and {} {}", title, count_of(run.visited, "node"),
                     count_of(run.moves, "move"), run.terminated ? "stops at" : "is then at",
                     place);
}

}  // namespace

std::string_view describe(Ending ending) {
  constexpr std::array<std::string_view, trees::ending_count> phrases{
      "explores the tree",
      "loops for ever",
      "asks for a port that does not exist",
      "stops with nodes unvisited",
      "stops away from the start",
      "reaches the limit on moves"};
  return phrases.at(static_cast<std::size_t>(ending));
}

std::string_view action_name(Algorithm algorithm, const trees::Moment& moment) {
  if (algorithm == Algorithm::rotor) return "Rotate";
  if (moment.state != trees::State::rr) return to_string(moment.state);
  return moment.token == trees::Token::here ? "RR1" : "RR0";
}

std::string tree_run_text(const TreeRunReport& report) {
  const trees::Profile& profile = trees::profile(report.algorithm);
  const std::uint64_t bound = move_bound(report.algorithm, report.tree.size());
  const trees::MemoryBits bits = memory_bits(report.algorithm, report.tree);
  if (report.line != 0) {
    return fmt::format("line {}: {}; bound {}; {} in the nodes\n{}", report.line,
                       outcome_sentence(report), bound, count_of(bits.all_nodes, "bit"),
                       draw_moments(report));
  }
  return fmt::format(
      "{}.\n\n"
      "    start   node {}, on {} memory\n"
      "    bound   {} = {} ({})\n"
      "    memory  {} in the agent; at most {} in a node, {} in all nodes\n{}",
      outcome_sentence(report), show_node(report.tree, report.start), report.memory, profile.bound,
      bound, profile.bound_source, count_of(bits.agent, "bit"), bits.largest_node, bits.all_nodes,
      draw_moments(report));
}

}  // namespace dualmem
