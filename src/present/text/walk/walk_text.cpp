#include "present/text/walk/walk_text.hpp"

#include <algorithm>

#include "support/escape.hpp"

namespace dualmem {
namespace {

std::string line(std::string text) {
  text.erase(text.find_last_not_of(' ') + 1);
  return text + "\n";
}

/// Positions `first` to `last` of a gadget; -1 and its size stand for the nodes beyond its ends.
struct Span {
  std::int64_t first;
  std::int64_t last;
};

Span span_to_draw(const Agent& agent, Configuration now, std::uint64_t moves) {
  constexpr std::int64_t widest_whole = 24;
  const auto size = static_cast<std::int64_t>(now.gadget.size());
  if (size <= widest_whole) return agent.endpoints ? Span{0, size - 1} : Span{-1, size};
  Span span{now.position, now.position};
  for (std::uint64_t i = 0; i < moves && now.on_gadget() && step(agent, now); ++i) {
    span = {std::min(span.first, now.position), std::max(span.last, now.position)};
  }
  return span;
}

std::string draw_row(const Configuration& now, Span span) {
  std::string row;
  for (std::int64_t i = span.first; i <= span.last; ++i) {
    const auto index = static_cast<std::size_t>(i);
    row += ' ';
    row += i == now.position ? state_name(now.state) : " ";
    row += index < now.gadget.size() ? std::to_string(now.gadget[index].symbol) : " ";
  }
  return row;
}

/// A program counts its ports from 1.
unsigned port_number(const Agent& agent, Port port) { return port + (agent.legend ? 1U : 0U); }

std::string or_nothing(const Legend::Values& values) {
  return values.empty() ? "nothing" : to_string(values);
}

/// A line for each run of like nodes, up to a screenful.
std::string list_nodes(const Agent& agent, const Placement& placement) {
  constexpr std::size_t most_lines = 20;
  const Gadget& nodes = placement.gadget;
  std::string text = fmt::format("    {:<12} {:<13} holds at first\n", "node",
                                 fmt::format("port {} leads", port_number(agent, 0)));
  std::size_t first = 0;
  for (std::size_t line = 0; line < most_lines && first < nodes.size(); ++line) {
    std::size_t last = first;
    while (last + 1 < nodes.size() && nodes[last + 1] == nodes[first]) ++last;
    const std::string run =
        first == last ? std::to_string(first) : fmt::format("{}-{}", first, last);
    text += fmt::format("    {:<12} {:<13} {}\n", run, to_string(nodes[first].port_zero),
                        or_nothing(values_of(agent, nodes[first])));
    first = last + 1;
  }
  if (first < nodes.size()) text += fmt::format("    ... and {} more\n", nodes.size() - first);
  return text + fmt::format("    The agent starts on node {}, and holds {}.\n", placement.start,
                            or_nothing(values_of(agent, State{0})));
}

std::string list_moves(const Agent& agent, Configuration now, std::uint64_t moves) {
  std::string text = "      move  from  port    to  changes\n";
  for (std::uint64_t time = 1; time <= moves && now.on_gadget(); ++time) {
    const std::int64_t from = now.position;
    const Node node = now.node();
    const State state = now.state;
    if (!step(agent, now)) break;
    const Port port = agent.table_for(node).at(state, node.symbol)->port;
    const Node written = now.gadget[static_cast<std::size_t>(from)];
    text += fmt::format("{:>10}{:>6}{:>6}{:>6}{}{}\n", time, from, port_number(agent, port),
                        now.position,
                        list_changes("  a", values_of(agent, state), values_of(agent, now.state)),
                        list_changes("  v", values_of(agent, node), values_of(agent, written)));
  }
  return text;
}

}  // namespace

std::string draw_table(const Table& table) {
  std::string text = "           ";
  for (unsigned symbol = 0; symbol < table.symbols(); ++symbol) {
    text += fmt::format("  reads {}", symbol);
  }
  for (unsigned i = 0; i < table.size(); ++i) {
    if (i % table.symbols() == 0) {
      text += fmt::format("\n    state {}", state_name(i / table.symbols()));
    }
    text += fmt::format("{:>9}", to_string(table[i]));
  }
  return text + "\n    An entry is the next state, the symbol written and the port taken.\n";
}

std::string draw_gadget(const Agent& agent, const Placement& placement) {
  if (!agent.is_plain()) return list_nodes(agent, placement);
  std::string numbers = "    node    ";
  std::string nodes = "          --";
  std::string start = "            ";
  for (std::size_t i = 0; i < placement.gadget.size(); ++i) {
    const Node node = placement.gadget[i];
    const int left_port = node.port_zero == Side::left ? 0 : 1;
    numbers += fmt::format("{:^5}  ", i);
    nodes += fmt::format("{}({}){}--", left_port, node.symbol, 1 - left_port);
    start += i == placement.start ? "start  " : "       ";
  }
  if (placement.gadget.front().is_endpoint) {  // An endpoint has no port that leads outward.
    nodes.replace(nodes.find('-'), 3, "   ");
    nodes.resize(nodes.size() - 3);
  }
  return line(numbers) + line(nodes) + line(start) +
         "    Each node shows its (symbol), and on each side the port that leads that way.\n";
}

std::string draw_trace(const Agent& agent, const Placement& placement, std::uint64_t moves) {
  const Configuration from = initial_configuration(placement);
  if (!agent.is_plain()) return list_moves(agent, from, moves);
  const Span span = span_to_draw(agent, from, moves);
  std::string text = "    port 0";
  for (std::int64_t i = span.first; i <= span.last; ++i) {
    const auto index = static_cast<std::size_t>(i);
    text += "  ";
    text += index < from.gadget.size() ? letter_of(from.gadget[index]) : ' ';
  }
  if (span.first > 0) text += fmt::format("   (from node {})", span.first);
  text = line(text);
  Configuration now = from;
  for (std::uint64_t time = 0;; ++time) {
    const std::string row = fmt::format("{:>10}{}", time, draw_row(now, span));
    if (time == moves || !now.on_gadget()) return text + line(row);
    const Node node = now.node();
    const std::optional<Entry> entry = agent.table_for(node).at(now.state, node.symbol);
    if (!step(agent, now)) return text + row + "   ---\n";
    text += fmt::format("{}   {:3} {}\n", row, to_string(entry).substr(0, node.is_endpoint ? 2 : 3),
                        to_string(node.side_of(entry->port)));
  }
}

std::string describe(const Walk& result) {
  const std::string moves = count_of(result.moves, "move");
  switch (result.outcome) {
    case Outcome::loops:
      return fmt::format("loops: the configuration after {} is the one after {}", moves,
                         result.moves - result.cycle_length);
    case Outcome::exits_left:
      return "leaves to the left after " + moves;
    case Outcome::exits_right:
      return "leaves to the right after " + moves;
    case Outcome::undefined_entry:
      return "meets an undefined entry after " + moves;
    case Outcome::explores:
      return "has visited every node after " + moves;
    case Outcome::stops_early:
      return "stops after " + moves + ", with nodes unvisited";
    case Outcome::unfinished:
      break;
  }
  return "is still on the gadget at the limit of " + moves;
}

std::string command_line(std::string_view command, const Agent& agent, std::string_view options) {
  std::string spelled = agent.legend ? escape_shell(agent.legend->name) : to_string(agent);
  if (agent.legend && agent.table.table_class().is_clean()) spelled += " --memory clean";
  // An argument that opens with a dash would read as an option.
  return spelled.starts_with('-') ? fmt::format("dualmem {} {} -- {}", command, options, spelled)
                                  : fmt::format("dualmem {} {} {}", command, spelled, options);
}

std::string run_command(const Agent& agent, const Placement& placement) {
  const std::string options =
      fmt::format("--path {} --start {}", to_string(placement.gadget), placement.start);
  if (!agent.endpoints || agent.legend) return command_line("run", agent, options);
  const EndpointRule& rule = *agent.endpoints;
  const char joint = rule.entries[0] ? ' ' : '=';
  return command_line("run", agent.table,
                      fmt::format("--endpoints{}{} {}", joint, to_string(rule), options));
}

Legend::Values values_of(const Agent& agent, State state) {
  if (!agent.legend) return {{"state", state_name(state)}};
  return agent.legend->states.at(state);
}

Legend::Values values_of(const Agent& agent, Node node) {
  if (!agent.legend) return {{"symbol", std::to_string(node.symbol)}};
  const auto& names = node.is_endpoint ? agent.legend->endpoint_symbols : agent.legend->symbols;
  return names.at(node.symbol % names.size());
}

}  // namespace dualmem
