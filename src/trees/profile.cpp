#include "trees/profile.hpp"

#include <algorithm>
#include <bit>

#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::trees {
namespace {

std::uint64_t bits_for(std::uint64_t values) { return values < 2 ? 0 : std::bit_width(values - 1); }

}  // namespace

std::vector<std::string> algorithm_names() {
  std::vector<std::string> names;
  names.reserve(profiles.size());
  for (const Profile& each : profiles) names.emplace_back(each.name);
  return names;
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

MemoryBits memory_bits(Algorithm algorithm, const Tree& tree) {
  const Fields fields = profile(algorithm).fields;
  const auto flags = static_cast<unsigned>(fields & (root_field | visited_field));
  MemoryBits bits{.agent = bits_for(profile(algorithm).states)};
  for (Node node = 0; node < tree.size(); ++node) {
    const Port degree = tree.degree(node);
    const std::uint64_t here = bits_for(degree) + std::popcount(flags) +
                               ((fields & parent_field) != 0 ? bits_for(degree + 1) : 0);
    bits.largest_node = std::max(bits.largest_node, here);
    bits.all_nodes += here;
  }
  return bits;
}

}  // namespace dualmem::trees
