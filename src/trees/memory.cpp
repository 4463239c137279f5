#include "trees/memory.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/lists.hpp"
#include "support/text_input.hpp"
#include "trees/large_vector.hpp"
#include "trees/random.hpp"

namespace dualmem::trees {
namespace {

/// The first rotor walk below each child of the start covers that child's whole subtree, because
/// every node tries the port to its parent last. Roam leaves by `last`; RR turns it first.
TreeMemory worst_for_token(const Tree& tree, Node start) {
  const Rooting rooting = root_at(tree, start);
  TreeMemory memory = clean_memory(tree);
  for (Node node = 0; node < tree.size(); ++node) {
    if (node == start) continue;
    const Port up = rooting.parent_port[node];
    memory[node].last = rooting.parent[node] == start ? next_port(up, tree.degree(node)) : up;
  }
  return memory;
}

/// A target is reached latest if every node tries the port towards it last. Then moving the target
/// from a node to its child adds one move on every arc that starts outside the child's subtree.
Node slowest_rotor_target(const Tree& tree, Node start) {
  const Rooting rooting = root_at(tree, start);
  auto moves = large_vector<std::uint64_t>(tree.size());
  for (const Node node : rooting.order) {
    if (node == start) continue;
    const std::uint64_t outside = tree.size() - rooting.subtree_size[node];
    moves[node] = moves[rooting.parent[node]] + 2 * outside - 1;
  }
  return static_cast<Node>(std::max_element(moves.begin(), moves.end()) - moves.begin());
}

TreeMemory worst_for_rotor(const Tree& tree, Node start) {
  const Rooting rooting = root_at(tree, slowest_rotor_target(tree, start));
  TreeMemory memory = clean_memory(tree);
  for (Node node = 0; node < tree.size(); ++node) {
    const Port onward = rooting.parent_port[node];
    if (onward != null_port) memory[node].last = next_port(onward, tree.degree(node));
  }
  return memory;
}

Port parse_port(std::string_view setting, std::string_view value, Port degree) {
  const std::uint64_t port = whole_number(value).value_or(0);
  if (port >= 1 && port <= degree) return static_cast<Port>(port);
  throw InputError("{}: this node's ports are 1 to {}", quote(setting), degree);
}

struct Setting {
  std::string_view text;
  Node node;
  std::string_view field;
  std::string_view value;
};

std::vector<Setting> parse_settings(const Tree& tree, std::string_view settings) {
  std::vector<Setting> parsed;
  while (!settings.empty()) {
    // A name may hold a comma, so a setting ends at the first comma after its equals sign.
    const std::string_view text = settings.substr(0, settings.find(',', settings.find('=')));
    const std::size_t equals = text.rfind('=');
    const std::size_t dot = text.rfind('.', equals);
    if (equals == std::string_view::npos || dot == std::string_view::npos) {
      throw InputError(quote(text) + " is not NODE.FIELD=VALUE, such as 1.last=2");
    }
    parsed.push_back({text, tree.node_named(text.substr(0, dot)),
                      text.substr(dot + 1, equals - dot - 1), text.substr(equals + 1)});
    settings.remove_prefix(
        std::min(settings.find_first_not_of(", ", text.size()), settings.size()));
  }
  return parsed;
}

std::string spell_value(const program::Variable& variable, std::size_t position) {
  const std::string text = program::spell(variable.values[position]);
  return text.find_first_of(",=#") == std::string::npos ? text : fmt::format("#{}", position + 1);
}

program::Code with_setting(const program::Variables& variables, program::Code code,
                           const Setting& setting) {
  const std::optional<std::size_t> i = variables.find(setting.field);
  if (!i) throw InputError(quote(setting.text) + ": " + variables.list_names());
  for (std::size_t position = 0; position < variables[*i].values.size(); ++position) {
    if (spell_value(variables[*i], position) != setting.value) continue;
    return variables.with_digit(code, *i, position);
  }
  throw InputError(quote(setting.text) + ": " + variables.list_values(*i));
}

void apply_setting(const Tree& tree, const Setting& given, TreeMemory& memory) {
  NodeMemory& v = memory[given.node];
  const Port degree = tree.degree(given.node);
  const std::string_view setting = given.text;
  const std::string field = to_lower(given.field);
  const std::string value = to_lower(given.value);
  if (field == "last") {
    v.last = parse_port(setting, value, degree);
  } else if (field == "parent") {
    v.parent = value == "null" ? null_port : parse_port(setting, value, degree);
  } else if (field != "root" && field != "visited") {
    throw InputError(quote(setting) + ": the fields are last, parent, root and visited");
  } else if (value != "true" && value != "false") {
    throw InputError(quote(setting) + ": a flag is true or false");
  } else {
    (field == "root" ? v.root : v.visited) = value == "true";
  }
}

}  // namespace

TreeMemory clean_memory(const Tree& tree) { return large_vector<NodeMemory>(tree.size()); }

TreeMemory dirty_memory(const Tree& tree, std::uint64_t seed) {
  Random random(seed, Random::Purpose::memory);
  TreeMemory memory = clean_memory(tree);
  for (Node node = 0; node < tree.size(); ++node) {
    const Port degree = tree.degree(node);
    memory[node] = {1 + random.below(std::max<Port>(degree, 1)), random.below(degree + 1),
                    random.below(2) == 1, random.below(2) == 1};
  }
  return memory;
}

ProgramMemory dirty_memory(const program::Program& program, const Tree& tree, std::uint64_t seed) {
  Random random(seed, Random::Purpose::memory);
  auto memory = large_vector<program::Code>(tree.size());
  for (Node node = 0; node < tree.size() && tree.size() > 1; ++node) {
    const program::Variables& variables = program.node(tree.degree(node));
    for (std::size_t i = 0; i < variables.size(); ++i) {
      memory[node] =
          variables.with_digit(memory[node], i, random.below(variables[i].values.size()));
    }
  }
  return memory;
}

TreeMemory worst_memory(Algorithm algorithm, const Tree& tree, Node start) {
  if (algorithm == Algorithm::token) return worst_for_token(tree, start);
  return algorithm == Algorithm::rotor ? worst_for_rotor(tree, start) : clean_memory(tree);
}

std::string spell_memory(const Tree& tree, const TreeMemory& memory) {
  std::vector<std::string> settings;
  for (Node node = 0; node < tree.size(); ++node) {
    const NodeMemory& v = memory[node];
    const std::string name = tree.name(node);
    if (v.last != 1) settings.push_back(fmt::format("{}.last={}", name, v.last));
    if (v.parent != null_port) settings.push_back(fmt::format("{}.parent={}", name, v.parent));
    if (v.root) settings.push_back(name + ".root=true");
    if (v.visited) settings.push_back(name + ".visited=true");
  }
  return joined(settings, ",");
}

std::string spell_memory(const program::Program& program, const Tree& tree,
                         const ProgramMemory& memory) {
  std::vector<std::string> settings;
  for (Node node = 0; node < tree.size(); ++node) {
    if (memory[node] == 0) continue;
    const program::Variables& variables = program.node(tree.degree(node));
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const std::size_t position = variables.digit(memory[node], i);
      if (position == 0) continue;
      settings.push_back(fmt::format("{}.{}={}", tree.name(node), variables[i].name,
                                     spell_value(variables[i], position)));
    }
  }
  return joined(settings, ",");
}

void set_memory(const Tree& tree, std::string_view settings, TreeMemory& memory) {
  for (const Setting& setting : parse_settings(tree, settings))
    apply_setting(tree, setting, memory);
}

void set_memory(const program::Program& program, const Tree& tree, std::string_view settings,
                ProgramMemory& memory) {
  for (const Setting& setting : parse_settings(tree, settings)) {
    if (tree.size() == 1) throw InputError("a lone node has no variables");
    program::Code& code = memory[setting.node];
    code = with_setting(program.node(tree.degree(setting.node)), code, setting);
  }
}

}  // namespace dualmem::trees
