// The schedule for whole algorithms: bouncers at the endpoint and potentials, ever dearer ones,
// until the two bounds meet.
#pragma once

#include <map>

#include "certificate/accept.hpp"
#include "search/bouncer/endpoint.hpp"
#include "support/deadline.hpp"

namespace dualmem {

/// Serves one table under any endpoint rule, and remembers what has worked.
class BoundSearch {
 public:
  explicit BoundSearch(Deadline deadline = {}) : deadline_(std::move(deadline)) {}

  void narrow(AgentVerdict& verdict);

  /// The verdict that this scheme's potential gives by itself; undecided if there is none.
  [[nodiscard]] const AgentVerdict& by_potential(const Agent& agent, const Scheme& scheme);

 private:
  void try_bouncers(AgentVerdict& verdict, Adversaries family);
  void try_potential(AgentVerdict& verdict, const Scheme& scheme);

  Deadline deadline_;
  EndpointBouncers bouncers_;
  /// The latest to have made the bounds meet comes first.
  std::vector<Scheme> schemes_{{.has_two_legs = true},
                               {.marks = Marks::stamps},
                               {.marks = Marks::stamps, .has_two_legs = true},
                               {.marks = Marks::traces},
                               {.marks = Marks::turns, .has_two_legs = true},
                               {.marks = Marks::stamps, .cut = Side::right, .has_two_legs = true},
                               {.marks = Marks::stamps, .cut = Side::left, .has_two_legs = true}};
  std::map<std::pair<Agent, Scheme>, AgentVerdict> solved_;
};

}  // namespace dualmem
