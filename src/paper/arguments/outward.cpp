// The adversary of Lemma 8. The lemma's claim, that the agent visits its start between the first
// visits to any two nodes, is a return certificate with the start as its mark and C = 1.
#include <algorithm>

#include "paper/arguments/attempt.hpp"
#include "search/return.hpp"

namespace dualmem::paper {

void attempt(const Outward& adversary, Trial& trial, Certifier& certifier) {
  Gadget word = lay_out(adversary.nodes, trial.naming);
  const Node start = word.front();
  std::rotate(word.begin(), word.begin() + 1, word.end());
  const Adversary path{mirror_image(word), {start}, word, 0};
  trial.placement = around_centre(path, 3);
  if (const std::optional<std::string> fault = port_fault(adversary.nodes, trial.naming)) {
    trial.finding = *fault;
    return;
  }
  const std::size_t most_contexts = 4096 * word.size();
  const std::optional<Return> claim = widen_window(trial.table, {path, 0, 0, 1}, most_contexts);
  certifier.spend(claim ? most_contexts / 16 : most_contexts);
  if (claim) trial.proved = {*claim, accept(trial.table, {*claim})};
  trial.works = claim.has_value();
  trial.finding = trial.works ? "The agent visits its start between any two new nodes."
                              : "The checker rejects the claim that the agent visits its start "
                                "between any two new nodes.";
}

}  // namespace dualmem::paper
