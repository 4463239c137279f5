// The questions that end in one walk: `run`, `worst` and `adversary`. A bad request raises
// InputError, which names the option at fault.
#pragma once

#include <string_view>

#include "search/adversaries/mirror.hpp"
#include "search/adversaries/slowest.hpp"
#include "subject/subject.hpp"
#include "support/deadline.hpp"
#include "trees/explore.hpp"

namespace dualmem {

/// The adversary is empty if the placement was given.
struct WalkReport : Subject, SlowWalk {
  std::vector<trees::ProgramMoment> moments;  ///< The first moves of a program without a table.
  std::uint64_t trace_moves = 0;              ///< At most so many moves are listed.
  std::optional<MirrorResult> mirror;

  /// It answers the question. A mirror's walk does so by passing the limit, too.
  [[nodiscard]] bool is_complete() const {
    return walk.outcome != Outcome::undefined_entry &&
           (mirror || walk.outcome != Outcome::unfinished);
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
[[nodiscard]] WalkReport adversary_walk(const Subject& subject, const AdversaryRequest& request,
                                        const Progress& progress = {});

/// `effort` is a multiple of the usual one.
[[nodiscard]] SlowestOptions slowest_options(std::uint64_t seed, std::uint64_t effort,
                                             std::uint64_t move_limit);

void require_within(std::string_view option, std::uint64_t value, std::uint64_t least,
                    std::uint64_t most);
void require_room_for_endpoints(const Agent& agent, std::uint64_t nodes);
[[nodiscard]] Placement given_placement(const Agent& agent, std::string_view path,
                                        std::uint64_t start);

/// The gadget or path of the certificate; without `nodes`, a small one. None if there is none, and
/// the other adversaries may stand in: for a program, a large table or a linear agent. For any
/// other agent that raises LimitReached, and adds the `way_out`.
[[nodiscard]] std::optional<Placement> certified_placement(const AgentVerdict& verdict,
                                                           std::optional<std::uint64_t> nodes,
                                                           std::uint64_t move_limit,
                                                           std::string_view way_out);

// The rest is for a program without a table. Its loop's moves are counted until the loop is
// noticed, which may be after the first repeat.

[[nodiscard]] WalkReport walk_tableless(const Subject& subject, const Placement& placement,
                                        trees::ExploreOptions options = {});

/// Over every port labelling, start and memory: a walk that fails, or else the slowest walk.
/// Raises LimitReached if a walk is unfinished and none fails.
[[nodiscard]] WalkReport worst_tableless(const Subject& subject, trees::Node nodes,
                                         const Progress& progress);

/// The same on 2 nodes, on 3, and so on, until a walk fails, or the next size would take more than
/// about a million runs, or the deadline has passed, or `most_nodes` are reached.
[[nodiscard]] std::vector<WalkReport> worst_walks(const Subject& subject, const Deadline& deadline,
                                                  std::size_t most_nodes = SIZE_MAX);

}  // namespace dualmem
