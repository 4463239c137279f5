// The proof file of `dualmem paper`, and the replay of some of the files that are read.
#include <functional>
#include <vector>

#include "fuzz/fuzz.hpp"
#include "model/walk.hpp"
#include "paper/replay/replay.hpp"

namespace dualmem {
namespace {

/// A replay takes as long as hundreds of readings.
constexpr std::size_t replay_one_in = 16;
constexpr std::uint64_t work_limit = 2'000;

void require_sound(const paper::StepReplay& step, paper::Reading reading) {
  const std::optional<paper::Trial>& example = step.in(reading).example;
  const Trap* trap = example ? std::get_if<Trap>(&example->proved.certificate) : nullptr;
  require(trap == nullptr || walk(example->table, *trap).outcome == Outcome::loops,
          "a step's trap holds the agent");
  for (const paper::StepReplay& subcase : step.cases) require_sound(subcase, reading);
}

}  // namespace

void fuzz(std::string_view input) {
  const auto proof = unless_refused([&] { return paper::parse_proof(input, "proof"); });
  if (!proof || std::hash<std::string_view>()(input) % replay_one_in != 0) return;
  // No argument looks at the enumeration, so a blank one will do.
  static const AgentVerdict blank{Table(TableClass{2, 2})};
  static const std::vector<AgentVerdict> enumeration(paper::table_count, blank);
  const auto replay = unless_refused(
      [&] { return paper::replay(*proof, enumeration, paper::Reading::repaired, work_limit); });
  if (!replay) return;
  for (const paper::StepReplay& step : replay->steps) {
    require_sound(step, paper::Reading::printed);
    require_sound(step, paper::Reading::repaired);
  }
}

}  // namespace dualmem
