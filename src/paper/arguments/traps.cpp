// Gadgets as drawn. The agent must loop from every node that is named for its start state, however
// the wildcards are filled. Where the text names none the adversary may choose, so one must do.
#include "paper/arguments/attempt.hpp"

namespace dualmem::paper {
namespace {

/// Notes the first escape, or else the first trap.
bool holds_on(const Placement& placement, Trial& trial, Certifier& certifier) {
  std::optional<Certified> proved = certifier.trap(trial.table, placement);
  if (!proved || !trial.placement) {
    trial.placement = placement;
    trial.proved = proved.value_or(Certified{});
  }
  return proved.has_value();
}

bool holds_from(const Pattern& nodes, std::size_t start, Trial& trial, Certifier& certifier) {
  for (unsigned filling = 0; filling < count_fillings(nodes); ++filling) {
    if (!holds_on({lay_out(nodes, trial.naming, filling), start}, trial, certifier)) return false;
  }
  return true;
}

bool has_port_fault(const Pattern& nodes, Trial& trial) {
  const std::optional<std::string> fault = port_fault(nodes, trial.naming);
  if (fault) {
    trial.finding = *fault;
    trial.placement = Placement{lay_out(nodes, trial.naming), 0};
  }
  return fault.has_value();
}

void choose_start(const Traps& traps, Trial& trial, Certifier& certifier) {
  const Trial blank = trial;
  for (const Drawing& drawing : traps.drawings) {
    std::vector<std::size_t> good;
    for (std::size_t start = 0; start < drawing.nodes.size(); ++start) {
      Trial from_here = blank;
      from_here.works = holds_from(drawing.nodes, start, from_here, certifier);
      if (from_here.works) good.push_back(start);
      if (!trial.placement || (from_here.works && !trial.works)) trial = from_here;
    }
    if (trial.works) {
      trial.finding =
          fmt::format("No start node is named; the agent loops from {}.", list_nodes(good));
      return;
    }
  }
  trial.finding = "No start node is named, and the agent can escape from each.";
}

}  // namespace

void attempt(const Traps& traps, Trial& trial, Certifier& certifier) {
  for (const Drawing& drawing : traps.drawings) {
    if (has_port_fault(drawing.nodes, trial)) return;
  }
  std::vector<std::size_t> tried;
  for (const Drawing& drawing : traps.drawings) {
    for (const std::size_t start : named_starts(drawing, trial.naming)) {
      tried.push_back(start);
      if (holds_from(drawing.nodes, start, trial, certifier)) continue;
      trial.finding = fmt::format("The agent escapes from node {}.", start);
      return;
    }
  }
  if (tried.empty()) return choose_start(traps, trial, certifier);
  trial.works = true;
  trial.finding = fmt::format("The agent loops from {}.", list_nodes(tried));
}

// A barrier and its mirror image, back to back, make a trap. The agent may come upon the barrier in
// either state, which the tables with their states swapped take care of.
void attempt(const Barrier& barrier, Trial& trial, Certifier& certifier) {
  if (has_port_fault(barrier.nodes, trial)) return;
  const unsigned fillings = count_fillings(barrier.nodes);
  for (unsigned left = 0; left < fillings; ++left) {
    for (unsigned right = 0; right < fillings; ++right) {
      Gadget gadget = mirror_image(lay_out(barrier.nodes, trial.naming, left));
      for (const Node node : lay_out(barrier.nodes, trial.naming, right)) gadget.push_back(node);
      if (holds_on({gadget, barrier.nodes.size()}, trial, certifier)) continue;
      trial.finding = "The agent crosses the gadget or its mirror image.";
      return;
    }
  }
  trial.works = true;
  trial.finding = "The agent loops between the gadget and its mirror image.";
}

}  // namespace dualmem::paper
