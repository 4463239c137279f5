// Translates between the public header and the layers, whose types and errors stay inside.
#include <exception>

#include "api/inside.hpp"
#include "census/list/list.hpp"
#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "model/table_list.hpp"
#include "subject/walks.hpp"
#include "support/ordered_map.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

[[gnu::constructor]] void prepare_while_loading() { prepare_threads(); }

Classification::Verdict publish(Verdict verdict) {
  if (verdict == Verdict::looping) return Classification::Verdict::looping;
  if (verdict == Verdict::quadratic) return Classification::Verdict::quadratic;
  if (verdict == Verdict::linear) return Classification::Verdict::linear;
  return Classification::Verdict::undecided;
}

std::optional<Classification::Coefficient> publish(const std::optional<Fraction>& value) {
  if (!value) return std::nullopt;
  return Classification::Coefficient{value->numerator(), value->denominator()};
}

std::optional<Classification::Trap> publish_trap(const AgentVerdict& found) {
  const std::optional<Placement> trap = least_trap(found);
  if (!trap) return std::nullopt;
  return Classification::Trap{to_string(trap->gadget), trap->start};
}

constexpr std::array<std::pair<Verdict, Answer::Verdict>, 6> verdicts{
    {{Verdict::undecided, Answer::Verdict::undecided},
     {Verdict::stops, Answer::Verdict::stops},
     {Verdict::looping, Answer::Verdict::looping},
     {Verdict::quadratic, Answer::Verdict::quadratic},
     {Verdict::explores, Answer::Verdict::explores},
     {Verdict::linear, Answer::Verdict::linear}}};

Answer publish(const Agent& agent, const Accepted& found) {
  Answer answer{.table = to_string(Agent(agent.table)),
                .endpoints = agent.endpoints ? to_string(*agent.endpoints) : "",
                .lower = publish(found.lower),
                .upper = publish(found.upper)};
  for (const auto& [inner, outer] : verdicts) {
    if (inner == found.verdict) answer.verdict = outer;
  }
  return answer;
}

Potentials potentials_for(UpperBounds asked) {
  return asked == UpperBounds::solve ? Potentials::solved : Potentials::known;
}

/// A table, which may end in `+clean`.
Table table_in(std::string_view text) {
  const Agent agent = parse_agent(text);
  if (agent.endpoints || agent.table.stops) throw InputError(quote(text) + " is more than a table");
  return agent.table;
}

WholeClassification publish(const AgentVerdict& found) {
  return {publish(found.agent, found.accepted), publish_trap(found),
          proof_lines(found.agent, found.proof)};
}

WholeClassification search_short_paths(const Subject& subject) {
  const Deadline deadline{std::chrono::seconds(default_search_seconds)};
  const WalkReport last = worst_walks(subject, deadline).back();
  WholeClassification found;
  if (!last.walk.has_failed()) return found;
  const bool loops = last.walk.outcome == Outcome::loops;
  found.verdict = loops ? Answer::Verdict::looping : Answer::Verdict::stops;
  found.trap = {to_string(last.placement.gadget), last.placement.start};
  return found;
}

Query query_of(const Selection& selection) {
  Query query{.states = selection.states,
              .symbols = selection.symbols,
              .whole = selection.endpoints,
              .up_to_symmetry = selection.up_to_symmetry,
              .traps_first = selection.traps_first,
              .stored = selection.from,
              .threads = std::max(selection.threads, 1U)};
  for (const auto& [inner, outer] : verdicts) {
    if (outer == selection.verdict) query.verdict = inner;
  }
  if (const auto& asked = selection.coefficient) {
    if (asked->denominator <= 0) throw Error("a coefficient needs a denominator above 0");
    query.coefficient.least = query.coefficient.most =
        Fraction(asked->numerator, asked->denominator);
  }
  if (!selection.matching.empty()) {
    query.matching = guarded<BadTable>([&] { return parse_agent(selection.matching); });
  }
  return query;
}

/// Unwinds a list, and carries what the caller's function has thrown past the layers' handlers.
struct Stop {
  std::exception_ptr cause;
};

}  // namespace

Classification v1::classify(std::string_view table, UpperBounds upper_bounds) {
  return guarded<BadTable>([&] {
    const AgentVerdict found = verdict_of(table_in(table), potentials_for(upper_bounds));
    return Classification{.table = to_string(found.agent),
                          .verdict = publish(found.accepted.verdict),
                          .trap = publish_trap(found),
                          .lower = publish(found.accepted.lower),
                          .upper = publish(found.accepted.upper),
                          .certificate = proof_lines(found.agent, found.proof)};
  });
}

WholeClassification v1::classify_whole(std::string_view table, std::string_view endpoints) {
  return guarded<BadTable>([&] {
    const Table inner = table_in(table);
    return publish(verdict_of({inner, parse_endpoint_rule(endpoints, inner.table_class())}));
  });
}

WholeClassification v1::inspect(const Algorithm& algorithm, UpperBounds upper_bounds) {
  const Subject& subject = algorithm.inside();
  return guarded<BadTable>([&] {
    if (subject.tableless) return search_short_paths(subject);
    return publish(verdict_of(subject.agent, potentials_for(upper_bounds)));
  });
}

bool v1::list_tables(const Selection& selection, const std::function<bool(const Answer&)>& visit) {
  const Query query = query_of(selection);
  const auto hand_over = [&](const Agent& agent, const Accepted& found) {
    Stop stop;
    try {
      if (visit(publish(agent, found))) return;
    } catch (...) {
      stop.cause = std::current_exception();
    }
    throw Stop(std::move(stop));
  };
  try {
    return !guarded<Error>([&] { return list_matches(query, hand_over); }).is_incomplete();
  } catch (const Stop& stop) {
    if (stop.cause) std::rethrow_exception(stop.cause);
    return false;
  }
}

std::string_view v1::version() noexcept { return DUALMEM_VERSION; }

}  // namespace dualmem
