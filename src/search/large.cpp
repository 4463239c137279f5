#include "search/large.hpp"

#include <fmt/format.h>

#include "search/adversaries/climb.hpp"
#include "search/bouncer/bouncer.hpp"
#include "search/flow/flow.hpp"
#include "search/kernel/plain_frontier.hpp"
#include "search/trap.hpp"
#include "support/error.hpp"

namespace dualmem {
namespace {

constexpr std::uint64_t move_limit = 1'000'000;
constexpr std::uint64_t effort = 50'000'000;  ///< Moves for one search.
constexpr std::size_t most_exhaustive_walks = std::size_t{1} << 22U;
constexpr std::size_t most_exhaustive_nodes = 12;
constexpr std::size_t beam_nodes = 24;
constexpr std::size_t most_climbed_nodes = 64;
constexpr std::size_t max_period = 4;
constexpr std::size_t bouncer_nodes = 96;

/// A certificate that is past the checker's limits is passed over.
void offer(AgentVerdict& verdict, const Certificate& certificate) {
  try {
    verdict.improve({certificate});
  } catch (const LimitReached& limit) {
    verdict.tried.push_back(
        fmt::format("a {} that the checker cannot take ({})", kind_of(certificate), limit.what()));
  }
}

/// Tries the adversaries that repeat the ends of slow gadgets, and keeps the slowest bouncer.
class Guesser {
 public:
  explicit Guesser(AgentVerdict& verdict) : verdict_(verdict), coded_(verdict.agent) {}

  void guess_from(const Placement& centre) {
    const Gadget& nodes = centre.gadget;
    const bool has_endpoint = nodes.back().is_endpoint;
    const auto longest =
        std::min<std::ptrdiff_t>(max_period, std::ssize(nodes) - (has_endpoint ? 1 : 0));
    for (std::ptrdiff_t left = 1; left <= longest; ++left) {
      const Gadget first(nodes.begin(), nodes.begin() + left);
      if (has_endpoint) guess({first, nodes, first, centre.start});
      for (std::ptrdiff_t right = 1; right <= longest && !has_endpoint; ++right) {
        guess({first, nodes, {nodes.end() - right, nodes.end()}, centre.start});
      }
    }
  }

  void guess(const Adversary& adversary) {
    ++guesses_;
    const std::optional<Bouncer> bouncer = prove_bouncer(coded_, adversary, bouncer_nodes);
    if (bouncer && move_polynomial(*bouncer).square > verdict_.accepted.lower) {
      offer(verdict_, *bouncer);
    }
  }

  [[nodiscard]] std::size_t guesses() const { return guesses_; }

 private:
  AgentVerdict& verdict_;
  CodedTable coded_;
  std::size_t guesses_ = 0;
};

void search_all_gadgets(AgentVerdict& verdict) {
  PlainFrontier frontier(verdict.agent, move_limit);
  std::optional<Trap> trap = trap_on_endpoint(verdict.agent);
  unsigned searched = 0;
  while (!trap && searched < most_exhaustive_nodes && frontier.work() < effort &&
         frontier.children() <= most_exhaustive_walks) {
    trap = frontier.advance();
    if (frontier.hit_move_limit()) break;
    ++searched;
  }
  if (trap) return offer(verdict, *trap);
  verdict.tried.push_back(fmt::format("all traps of up to {} inner nodes", searched));
}

void search_by_beam(AgentVerdict& verdict, Guesser& guesser) {
  constexpr std::size_t children_for_each_node = 4096;
  constexpr std::size_t centres = 24;
  const std::size_t width = children_for_each_node / fresh_nodes(verdict.agent.table).size() + 1;
  PlainFrontier beam(verdict.agent, move_limit, width);
  while (beam.nodes() < beam_nodes && beam.work() < effort) {
    if (const std::optional<Trap> trap = beam.advance()) return offer(verdict, *trap);
    beam.keep_slowest(SIZE_MAX);
    for (std::size_t i = 0; i < std::min(centres, beam.walks().size()); ++i) {
      guesser.guess_from(beam.walks()[i].placement());
    }
  }
  verdict.tried.push_back(fmt::format("a beam of slow gadgets up to {} nodes", beam.nodes()));
}

/// The nodes of a path that a certificate speaks of: without the endpoint that is visited last.
std::vector<Placement> without_last_endpoint(const Agent& agent, const Placement& path) {
  if (!agent.endpoints) return {path};
  const Placement image{mirror_image(path.gadget), path.gadget.size() - 1 - path.start};
  std::vector<Placement> parts;
  for (const Placement& whole : {path, image}) {
    if (whole.start == 0) continue;
    parts.push_back({{whole.gadget.begin() + 1, whole.gadget.end()}, whole.start - 1});
  }
  return parts;
}

void search_by_climbing(AgentVerdict& verdict, Guesser& guesser) {
  Climber climber(verdict.agent, 1, effort / 2, move_limit);
  for (std::size_t nodes = 8; nodes <= most_climbed_nodes; nodes *= 2) {
    const Placement& slowest = climber.slowest(nodes).placement;
    for (const Placement& part : without_last_endpoint(verdict.agent, slowest)) {
      if (walk(verdict.agent, part, move_limit).has_failed()) return offer(verdict, part);
      guesser.guess_from(part);
    }
  }
  for (const WalkedPlacement& path : climber.two_runs(most_climbed_nodes)) {
    const Gadget& nodes = path.placement.gadget;
    const Gadget right{nodes[nodes.size() - 2]};
    guesser.guess({.left = {nodes[1]}, .centre = right, .right = right});
  }
  verdict.tried.push_back(fmt::format("hill climbing up to {} nodes", most_climbed_nodes));
}

void search_flows(AgentVerdict& verdict) {
  const std::size_t choices = fresh_nodes(verdict.agent.table).size();
  for (const Flows& flows :
       {Flows{.block = 1, .memories = 1, .choices = choices, .tries = 8, .corrections = 200},
        Flows{.block = 1, .memories = 63, .choices = 512, .tries = 8, .corrections = 200},
        Flows{.block = 2, .memories = 1, .choices = 4096, .tries = 8, .corrections = 200}}) {
    if (!verdict.accepted.lower) offer(verdict, flows(verdict.agent.table));
  }
  verdict.tried.emplace_back("flows on blocks of 1 and 2 nodes");
}

}  // namespace

void search_large(AgentVerdict& verdict, const Deadline& deadline) {
  const auto goes_on = [&] { return verdict.trap() == nullptr && !deadline.has_passed(); };
  Guesser guesser(verdict);
  search_all_gadgets(verdict);
  if (goes_on()) search_by_beam(verdict, guesser);
  if (goes_on()) search_by_climbing(verdict, guesser);
  if (guesser.guesses() > 0) {
    verdict.tried.push_back(fmt::format("bouncers on {} periodic adversaries", guesser.guesses()));
  }
  if (goes_on() && !verdict.accepted.lower) search_flows(verdict);
}

}  // namespace dualmem
