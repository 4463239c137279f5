#include "trees/explorer.hpp"

#include <algorithm>
#include <bit>

#include "support/error.hpp"
#include "support/lists.hpp"
#include "support/text_input.hpp"

namespace dualmem::trees {
namespace {

std::uint64_t bits_for(std::uint64_t values) { return values < 2 ? 0 : std::bit_width(values - 1); }

std::uint64_t node_bits(const Explorer& explorer, Port degree) {
  if (const program::Program* program = explorer.program()) {
    return degree == 0 ? 0 : bits_for(program->node(degree).codes());
  }
  const Fields fields = explorer.built_in()->fields;
  const auto flags = static_cast<unsigned>(fields & (root_field | visited_field));
  return bits_for(degree) + std::popcount(flags) +
         ((fields & parent_field) != 0 ? bits_for(degree + 1) : 0);
}

}  // namespace

const Profile* Explorer::built_in() const {
  const auto* algorithm = std::get_if<Algorithm>(&which_);
  return algorithm != nullptr ? &profile(*algorithm) : nullptr;
}

std::string_view Explorer::name() const { return program() ? program()->name() : built_in()->name; }

std::string_view Explorer::title() const { return program() ? name() : built_in()->title; }

bool Explorer::allows_dirty_memory() const {
  return program() ? program()->model().memory == Memory::dirty : built_in()->allows_dirty_memory;
}

std::optional<std::uint64_t> Explorer::move_bound(Node nodes) const {
  if (program()) return std::nullopt;
  return trees::move_bound(built_in()->algorithm, nodes);
}

MemoryBits Explorer::memory_bits(const Tree& tree) const {
  MemoryBits bits{.agent = bits_for(program() ? program()->agent().codes() : built_in()->states)};
  for (Node node = 0; node < tree.size(); ++node) {
    const std::uint64_t here = node_bits(*this, tree.degree(node));
    bits.largest_node = std::max(bits.largest_node, here);
    bits.all_nodes += here;
  }
  return bits;
}

std::vector<std::string> algorithm_names() {
  return mapped(profiles, [](const Profile& each) { return std::string(each.name); });
}

Algorithm parse_algorithm(std::string_view name) {
  for (const Profile& each : profiles) {
    if (each.name == name) return each.algorithm;
  }
  throw InputError(quote(name) + " is not an algorithm");
}

std::string_view to_string(State state) {
  constexpr std::array<std::string_view, 9> names{"Initial",   "Exploring", "ReturnFromParent",
                                                  "Completed", "Roam",      "RR",
                                                  "Down",      "Up",        "Terminated"};
  return names.at(static_cast<std::size_t>(state));
}

std::uint64_t move_bound(Algorithm algorithm, std::uint64_t nodes) {
  const std::uint64_t edges = nodes - 1;
  if (algorithm == Algorithm::rotor) return edges * edges;
  return (algorithm == Algorithm::token ? 6 : 4) * edges;
}

}  // namespace dualmem::trees
