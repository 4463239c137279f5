#include "present/text/trees/trees_report.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "support/text_input.hpp"
#include "trees/explorer.hpp"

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

/// The paper's name for what the agent does at a moment: its state, with RR split in two.
std::string_view action_name(const trees::Explorer& algorithm, const trees::Moment& moment) {
  if (algorithm.is(Algorithm::rotor)) return "Rotate";
  if (moment.state != trees::State::rr) return to_string(moment.state);
  return moment.token == trees::Token::here ? "RR1" : "RR0";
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

std::size_t node_width(const trees::Tree& tree, const auto& trace) {
  std::size_t width = 4;
  for (const auto& moment : trace) width = std::max(width, show_node(tree, moment.node).size());
  return width;
}

std::string spell_moment(const program::Program& program, const trees::ProgramMoment& moment,
                         bool is_first_visit) {
  const auto& [node, before, after, token_node] = moment;
  const program::Variables& variables = program.node(before.degree);
  std::vector<std::string> parts;
  if (before.entry != program::no_port) parts.push_back(fmt::format("enters by {}", before.entry));
  if (is_first_visit && variables.size() != 0) {
    parts.push_back("finds " + to_string(variables.describe(before.node)));
  }
  const std::string changes =
      list_changes(" a", program.agent().describe(before.agent),
                   program.agent().describe(after.agent)) +
      list_changes(" v", variables.describe(before.node), variables.describe(after.node));
  if (!changes.empty()) parts.push_back("sets" + changes);
  if (before.token != after.token) {
    parts.emplace_back(after.token == trees::Token::held ? "takes the token" : "drops the token");
  }
  parts.push_back(after.port == program::no_port ? "stops"
                                                 : fmt::format("leaves by {}", after.port));
  return joined(parts, "; ");
}

std::string built_in_trace_text(const TreeRunReport& report) {
  const auto& trace = report.run.trace;
  const std::size_t width = node_width(report.tree, trace);
  const auto row = [&](auto time, auto node, auto action, auto memory, auto then) {
    return fmt::format("{:>7}  {:{}}  {:16}  {:31}  {}\n", time, node, width, action, memory, then);
  };
  std::string text = "\n" + row("t", "node", "action", "memory afterwards", "then");
  for (std::size_t t = 0; t < trace.size(); ++t) {
    const auto& step = trace[t].step;
    const std::string move = fmt::format(
        "port {}{}", step.move, step.token == trees::Token::held ? ", with the token" : "");
    text += row(t, show_node(report.tree, trace[t].node), action_name(report.algorithm, trace[t]),
                spell_fields(report.algorithm.built_in()->fields, step.memory),
                step.state == trees::State::terminated ? "stop" : move);
  }
  return text;
}

std::string draw_moments(const TreeRunReport& report) {
  const std::size_t moments = report.run.trace.size() + report.run.program_trace.size();
  if (moments == 0) return "";
  const program::Program* const program = report.algorithm.program();
  std::string text = program != nullptr
                         ? program_trace_text(*program, report.tree, report.run.program_trace)
                         : built_in_trace_text(report);
  if (moments < report.run.moves + (report.run.terminated ? 1 : 0)) {
    text += "    ... --trace N lists moments 0 to N.\n";
  }
  return text;
}

std::string outcome_sentence(const TreeRunReport& report) {
  const auto& run = report.run;
  const std::string_view title = report.algorithm.title();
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

Json port_json(trees::Port port) { return port == trees::null_port ? Json() : Json(port); }

Json moment_json(const TreeRunReport& report, const trees::Moment& moment) {
  const trees::Fields fields = report.algorithm.built_in()->fields;
  const trees::NodeMemory& v = moment.step.memory;
  const auto if_used = [&](trees::Fields field, const Json& value) {
    return (fields & field) != 0 ? value : Json();
  };
  const bool has_token = report.algorithm.is(trees::Algorithm::token);
  return {{"node", report.tree.name(moment.node)},
          {"action", action_name(report.algorithm, moment)},
          {"last", v.last},
          {"parent", if_used(trees::parent_field, port_json(v.parent))},
          {"root", if_used(trees::root_field, v.root)},
          {"visited", if_used(trees::visited_field, v.visited)},
          {"token", has_token ? Json(report.tree.name(moment.token_node)) : Json()},
          {"port", port_json(moment.step.move)}};
}

Json moment_json(const TreeRunReport& report, const trees::ProgramMoment& moment) {
  const program::Program& program = *report.algorithm.program();
  const auto& [node, before, after, token_node] = moment;
  const program::Variables& variables = program.node(before.degree);
  return {{"node", report.tree.name(node)},
          {"entry", port_json(before.entry)},
          {"found", values_json(variables.describe(before.node))},
          {"agent", values_json(program.agent().describe(after.agent))},
          {"memory", values_json(variables.describe(after.node))},
          {"token", program.model().token ? Json(report.tree.name(token_node)) : Json()},
          {"port", port_json(after.port)}};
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

std::string program_trace_text(const program::Program& program, const trees::Tree& tree,
                               const std::vector<trees::ProgramMoment>& trace) {
  std::vector<std::string> first;
  if (program.agent().size() != 0) first.push_back(to_string(program.agent().describe(0)));
  if (program.model().token) first.emplace_back("the token");
  std::string text =
      first.empty() ? "" : fmt::format("\nThe agent starts with {}.\n", joined(first, " and "));
  const std::size_t width = node_width(tree, trace);
  text += fmt::format("\n{:>7}  {:{}}  the agent\n", "t", "node", width);
  std::set<trees::Node> seen;
  for (std::size_t t = 0; t < trace.size(); ++t) {
    text += fmt::format("{:>7}  {:{}}  {}\n", t, show_node(tree, trace[t].node), width,
                        spell_moment(program, trace[t], seen.insert(trace[t].node).second));
  }
  return text;
}

std::string tree_run_text(const TreeRunReport& report) {
  const std::optional<std::uint64_t> bound = report.algorithm.move_bound(report.tree);
  const trees::MemoryBits bits = report.algorithm.memory_bits(report.tree);
  if (report.line != 0) {
    return fmt::format("line {}: {}; {}{} in the nodes\n{}", report.line, outcome_sentence(report),
                       bound ? fmt::format("bound {}; ", *bound) : "",
                       count_of(bits.all_nodes, "bit"), draw_moments(report));
  }
  std::string text =
      fmt::format("{}.\n\n    start   node {}, on {} memory\n", outcome_sentence(report),
                  show_node(report.tree, report.start), report.memory);
  if (bound) {
    const trees::Profile& profile = *report.algorithm.built_in();
    text += fmt::format("    bound   {} = {} ({})\n", profile.bound, *bound, profile.bound_source);
  }
  return text +
         fmt::format("    memory  {} in the agent; at most {} in a node, {} in all nodes\n{}",
                     count_of(bits.agent, "bit"), bits.largest_node, bits.all_nodes,
                     draw_moments(report));
}

std::string tree_run_json(const TreeRunReport& report) {
  const trees::Exploration& run = report.run;
  const trees::MemoryBits bits = report.algorithm.memory_bits(report.tree);
  Json json{
      {"algorithm", report.algorithm.name()},
      {"line", report.line != 0 ? Json(report.line) : Json()},
      {"nodes", report.tree.size()},
      {"start", report.tree.name(report.start)},
      {"memory", report.memory},
      {"outcome", to_string(run.ending)},
      {"visited", run.visited},
      {"moves", run.moves},
      {"bound", or_null(report.algorithm.move_bound(report.tree))},
      {"stopped_at", run.terminated ? Json(report.tree.name(run.position)) : Json()},
      {"position", report.tree.name(run.position)},
      {"bits",
       {{"agent", bits.agent}, {"largest_node", bits.largest_node}, {"all_nodes", bits.all_nodes}}},
      {"trace", nullptr}};
  for (const auto& moment : run.trace) json["trace"].push_back(moment_json(report, moment));
  for (const auto& moment : run.program_trace) json["trace"].push_back(moment_json(report, moment));
  return json_line(json);
}

}  // namespace dualmem
