// The questions that end in one walk: `run`, `worst` and `adversary`. A bad request raises
// InputError, which names the option at fault.
#pragma once

#include <string_view>

#include "search/adversaries/mirror.hpp"
#include "search/adversaries/slowest.hpp"
#include "subject/subject.hpp"
#include "trees/paths.hpp"

namespace dualmem {

struct WalkReport {
  Agent agent;
  Placement placement;
  Walk result;
  std::uint64_t trace_moves = 0;  ///< At most so many moves are listed.
  std::string_view adversary;     ///< As in SlowWalk; empty if the placement was given.
  std::optional<MirrorResult> mirror;
  /// A program without a table, and its first moves.
  std::optional<program::Program> tableless;
  std::vector<trees::ProgramMoment> moments;

  /// It answers the question. A mirror's walk does so by passing the limit, too.
  [[nodiscard]] bool is_complete() const {
    return result.outcome != Outcome::undefined_entry &&
           (mirror || result.outcome != Outcome::unfinished);
  }
};

inline constexpr std::uint64_t usual_trace_moves = 60;
inline constexpr std::uint64_t max_trace_moves = 10'000;

struct RunRequest {
  std::string path;
  std::uint64_t start = 0;
  std::uint64_t trace_moves = usual_trace_moves;
  std::uint64_t move_limit = default_move_limit;
};

inline constexpr std::uint64_t max_effort = 1000;

struct AdversaryRequest {
  std::uint64_t nodes = 0;
  bool mirror = false;
  bool search = false;
  std::uint64_t seed = SlowestOptions().seed;
  std::uint64_t effort = 1;  ///< A multiple of the usual one.
  std::uint64_t move_limit = 1'000'000'000;
};

[[nodiscard]] WalkReport run_walk(const Subject& subject, const RunRequest& request,
                                  const Progress& progress = {});
[[nodiscard]] WalkReport worst_walk(const Subject& subject, std::uint64_t nodes,
                                    const Progress& progress = {});
/// For a program without a table: those of trees::worst_paths.
[[nodiscard]] std::vector<WalkReport> worst_walks(const Subject& subject, const Deadline& deadline);
[[nodiscard]] WalkReport adversary_walk(const Subject& subject, const AdversaryRequest& request,
                                        const Progress& progress = {});

void require_within(std::string_view option, std::uint64_t value, std::uint64_t least,
                    std::uint64_t most);
void require_room_for_endpoints(const Agent& agent, std::uint64_t nodes);
[[nodiscard]] Placement given_placement(const Agent& agent, std::string_view path,
                                        std::uint64_t start);

struct ChosenPlacement {
  Placement placement;
  std::string_view adversary = "certificate";
};

/// The gadget or path of the agent's certificate; without `nodes`, a small one. For a program or a
/// large table without one, the slowest that the other adversaries find. For any other agent that
/// raises LimitReached, and adds the `way_out`.
[[nodiscard]] ChosenPlacement slow_placement(const Agent& agent, std::optional<std::uint64_t> nodes,
                                             const SlowestOptions& options,
                                             std::string_view way_out);

}  // namespace dualmem
