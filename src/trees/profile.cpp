#include "trees/profile.hpp"

#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::trees {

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

}  // namespace dualmem::trees
