// Arguments that only refer to earlier steps: consequences, and claimed relabellings. Swapping a
// variable's two values renames nothing in the table itself: the same table must meet the earlier
// step's hypothesis under the swapped naming.
#include <algorithm>

#include "model/walk.hpp"
#include "paper/arguments/attempt.hpp"
#include "support/text_input.hpp"

namespace dualmem::paper {
namespace {

std::optional<std::uint64_t> moves_to_leave(const Table& table, const Placement& placement) {
  const Walk result = walk(table, placement);
  return result.outcome == Outcome::loops ? std::nullopt : std::optional(result.moves);
}

/// A smallest gadget that only one of the tables leaves, or that one leaves sooner.
std::optional<Placement> telling_gadget(const Table& first, const Table& second,
                                        Certifier& certifier) {
  constexpr std::size_t most_nodes = 4;
  for (std::size_t nodes = 1; nodes <= most_nodes; ++nodes) {
    for (unsigned choice = 0; choice < 1U << (2 * nodes); ++choice) {
      Placement placement;
      for (std::size_t i = 0; i < nodes; ++i) {
        const unsigned bits = choice >> (2 * i);
        placement.gadget.push_back(
            {static_cast<Symbol>(bits & 1U), (bits & 2U) != 0 ? Side::left : Side::right});
      }
      for (; placement.start < nodes; ++placement.start) {
        certifier.spend(1);
        if (moves_to_leave(first, placement) != moves_to_leave(second, placement)) return placement;
      }
    }
  }
  return std::nullopt;
}

std::string with_swaps(Variables swapped) {
  if (swapped == 0) return "with nothing swapped";
  std::vector<std::string> pairs = letters_of(swapped);
  for (std::string& pair : pairs) pair = fmt::format("{0}/{0}'", pair);
  return fmt::format("with {} swapped", joined(pairs, " and "));
}

bool are_earlier(const std::vector<std::string>& ids, const EarlierSteps& earlier, Trial& trial) {
  const auto stray = std::ranges::find_if(ids, [&](auto& id) { return !earlier.contains(id); });
  if (stray != ids.end()) trial.finding = quote(*stray) + " is not an earlier step.";
  return stray == ids.end();
}

}  // namespace

void attempt(const Follows& follows, const EarlierSteps& earlier, Trial& trial) {
  if (!are_earlier(follows.steps, earlier, trial)) return;
  const std::size_t number = table_number(trial.table);
  const auto cited =
      std::ranges::find_if(follows.steps, [&](auto& id) { return earlier.at(id).second[number]; });
  trial.works = cited != follows.steps.end();
  trial.finding =
      trial.works ? "The table is ruled out by " + *cited + "."
                  : fmt::format("The table is not ruled out by {}.", joined(follows.steps, " or "));
}

void attempt(const SameAs& relabelling, const EarlierSteps& earlier, Trial& trial,
             Certifier& certifier) {
  if (!are_earlier({relabelling.step}, earlier, trial)) return;
  const Step* target = earlier.at(relabelling.step).first;
  const Variables used = variables_of(target->when);
  certifier.spend(extensions({}, used).size() * target->when.size() / 4);
  const std::size_t number = table_number(trial.table);
  const Naming swapped{trial.naming.bound, trial.naming.ones ^ relabelling.swapped};
  const TableSet claimed = tables_meeting_somehow(target->when, swapped);
  trial.works = claimed[number];
  trial.finding = fmt::format("The table {} {} {}.", trial.works ? "meets" : "does not meet",
                              target->id, with_swaps(relabelling.swapped));
  if (trial.works) return;

  if (claimed.count() == 1) {
    trial.claimed_table = one_bit_table(members(claimed).front());
    trial.placement = telling_gadget(trial.table, *trial.claimed_table, certifier);
    trial.finding += " That would be " + dualmem::to_string(*trial.claimed_table) + ".";
  }
  for (const Naming naming : extensions({}, used)) {
    if (!tables_meeting(target->when, naming)[number]) continue;
    const Variables needed = (naming.ones ^ trial.naming.ones) & used & trial.naming.bound;
    trial.finding += fmt::format(" It does {}.", with_swaps(needed));
    return;
  }
  trial.finding += " No relabelling does.";
}

}  // namespace dualmem::paper
