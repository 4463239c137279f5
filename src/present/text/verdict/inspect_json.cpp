#include "model/notation.hpp"
#include "paper/disposal.hpp"
#include "present/text/verdict/inspect_report.hpp"

namespace dualmem {
namespace {

Json trap_json(const AgentVerdict& verdict) {
  const std::optional<Placement> trap = least_trap(verdict);
  if (!trap) return nullptr;
  Json json{
      {"path", to_string(trap->gadget)}, {"start", trap->start}, {"nodes", trap->gadget.size()}};
  if (!verdict.agent.endpoints) json["smallest"] = has_smallest_trap(verdict);
  return json;
}

Json quadratic_json(const Quadratic& polynomial) {
  return {{"square", to_string(polynomial.square)},
          {"linear", to_string(polynomial.linear)},
          {"constant", to_string(polynomial.constant)}};
}

Json polynomial_json(const MovePolynomial& polynomial) {
  Json json{{"first_nodes", polynomial.first_nodes}, {"growth", polynomial.growth}};
  json.update(quadratic_json(polynomial));
  return json;
}

Json lower_json(const AgentVerdict& verdict) {
  if (!verdict.accepted.lower) return nullptr;
  const Certificate& lower = verdict.proof.lower;
  Json json{{"coefficient", to_string(*verdict.accepted.lower)}, {"kind", kind_of(lower)}};
  if (verdict.agent.endpoints) {
    json["certificate"] = leaf_line(verdict.agent, lower, verdict.proof.merging);
    return json;
  }
  const Adversary* adversary = adversary_of(lower);
  const auto* bouncer = std::get_if<Bouncer>(&lower);
  json["adversary"] = spelled_or_null(adversary);
  json["start"] = adversary != nullptr ? Json(adversary->start) : Json();
  json["formula"] = bouncer != nullptr ? Json(to_string(bouncer->formula)) : Json();
  json["polynomial"] = bouncer != nullptr ? polynomial_json(move_polynomial(*bouncer)) : Json();
  json["picks"] = nullptr;
  if (const auto* flow = std::get_if<Flow>(&lower)) {
    for (const Gadget& pick : flow->picks) json["picks"].push_back(to_string(pick));
  }
  return json;
}

Json upper_json(const AgentVerdict& verdict) {
  if (!verdict.proof.upper) return nullptr;
  return {
      {"coefficient", to_string(verdict.accepted.upper.value())},
      {"bound", quadratic_json(verdict.accepted.bound.value())},
      {"certificate", potential_line(verdict.agent, *verdict.proof.upper, verdict.proof.merging)}};
}

Json observation_record(const Observation& seen) {
  if (seen.walks.empty()) return nullptr;
  Json json{{"proved", false}, {"far_above_bound", seen.is_far_above}};
  for (const SlowWalk& found : seen.walks) {
    json["walks"].push_back({{"nodes", found.placement.gadget.size()},
                             {"outcome", to_string(found.walk.outcome)},
                             {"moves", found.walk.is_done() ? Json(found.walk.moves) : Json()},
                             {"moves_made", found.walk.moves},
                             {"adversary", found.adversary},
                             {"path", to_string(found.placement.gadget)},
                             {"start", found.placement.start}});
  }
  return json;
}

}  // namespace

Json inspect_record(const AgentVerdict& verdict, bool with_relabellings, const Observation& seen) {
  const Agent& agent = verdict.agent;
  Json json{{"table", to_string(agent.table)}};
  if (agent.endpoints) json["endpoints"] = to_string(*agent.endpoints);
  name_memory(json, agent.table.table_class());
  json["name"] = or_null(name_of(agent.table));
  json["verdict"] = to_string(verdict.accepted.verdict);
  if (const auto constant = verdict.accepted.constant()) json["constant"] = to_string(*constant);
  json["trap"] = trap_json(verdict);
  json["lower"] = lower_json(verdict);
  json["upper"] = upper_json(verdict);
  const bool was_sought_in_vain = !verdict.proof.upper && !verdict.obstacle.empty();
  json["why_no_upper"] = was_sought_in_vain ? Json(verdict.obstacle) : Json();
  json["observed"] = observation_record(seen);
  if (agent.legend) json["program"] = agent.legend->name;
  if (!agent.is_plain()) {
    const bool is_merged = verdict.proof.merging.has_value();
    json["merged"] = is_merged ? Json(to_string(subject_of(agent, verdict.proof))) : Json();
    json["tried"] = verdict.tried;
    json["out_of_time"] = verdict.is_out_of_time;
  }
  if (agent.endpoints) {
    json["certificate"] = proof_lines(agent, verdict.proof);
    return json;
  }
  const std::optional<paper::Disposal> disposal = paper::disposal_of(agent.table);
  if (with_relabellings) json["relabellings"] = other_relabellings(agent.table);
  json["paper_step"] = disposal ? Json(disposal->step) : Json();
  json["paper_case"] = disposal ? Json(disposal->subcase) : Json();
  json["certificate"] = leaf_line(agent, verdict.proof.lower, verdict.proof.merging);
  return json;
}

}  // namespace dualmem
