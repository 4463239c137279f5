#include "present/text/paper/words.hpp"

namespace dualmem {
namespace {

using paper::Reading;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json tables_json(const paper::TableSet& tables) {
  return mapped(paper::members(tables),
                [](std::size_t number) { return to_string(paper::one_bit_table(number)); });
}

Json drawing_json(const paper::Drawing& drawing) {
  Json json{
      {"text", to_string(drawing.nodes)}, {"nodes", Json::array()}, {"starts", Json::array()}};
  for (const paper::DrawnNode& node : drawing.nodes) {
    json["nodes"].push_back({{"left", to_string(node.left_port)},
                             {"symbol", node.symbol ? to_string(*node.symbol) : "*"},
                             {"right", to_string(node.right_port)}});
  }
  for (const paper::DrawnStart& start : drawing.starts) {
    json["starts"].push_back({{"state", to_string(start.state)}, {"node", start.node}});
  }
  return json;
}

Json argument_json(const paper::Argument& argument) {
  return {{"kind", paper::method_kinds[argument.method.index()]},
          {"summary", method_summary(argument.method)},
          {"let", clause_texts(argument.let)},
          {"gadgets", mapped(method_drawings(argument.method), drawing_json)}};
}

Json count_json(const paper::MoveCount& count) {
  Json json{{"claimed", to_string(count.claimed)},
            {"certified", to_string(count.certified)},
            {"blocks", count.blocks},
            {"values", Json::array()}};
  for (std::size_t n = least_count_shown; n <= most_count_shown; ++n) {
    json["values"].push_back(
        {{"n", n},
         {"claimed", to_string(count.claimed.at(static_cast<std::int64_t>(n)))},
         {"moves", count.walked[n - 1]}});
  }
  return json;
}

Json trial_json(const std::optional<paper::Trial>& trial) {
  if (!trial) return nullptr;
  const std::optional<Placement>& shown = trial->placement;
  const Walk result = shown ? walk(trial->table, *shown) : Walk{};
  return {{"table", to_string(trial->table)},
          {"naming", to_string(shown_naming(*trial))},
          {"entries", mapped(spell_entries(*trial), &EntrySpelling::paper)},
          {"finding", trial->finding},
          {"path", shown ? Json(to_string(shown->gadget)) : Json()},
          {"start", shown ? Json(shown->start) : Json()},
          {"outcome", shown ? Json(to_string(result.outcome)) : Json()},
          {"moves", shown && result.outcome != Outcome::loops ? Json(result.moves) : Json()},
          {"command", shown ? Json(run_command(trial->table, *shown)) : Json()},
          {"claimed_table", spelled_or_null(trial->claimed_table)},
          {"adversary", spelled_or_null(adversary_of(trial->proved.certificate))},
          {"count", trial->count ? count_json(*trial->count) : Json()},
          {"certificate", or_null(certificate_words(*trial))}};
}

Json standing_json(const paper::StepReplay& replay, Reading reading) {
  const paper::Step& step = *replay.step;
  const paper::Standing& standing = replay.in(reading);
  return {{"argument", step.cases.empty() ? argument_json(step.argument(reading)) : Json()},
          {"removes", standing.removed.count()},
          {"left", standing.left},
          {"tried", standing.tried.count()},
          {"trials", standing.trials},
          {"fails_on", standing.failing.count()},
          {"unproved", standing.unproved.count()},
          {"example", trial_json(standing.example)},
          {"counterexample", trial_json(standing.counterexample)}};
}

Json step_json(const paper::StepReplay& replay, Reading reading) {
  const paper::Step& step = *replay.step;
  const paper::Standing& standing = replay.in(reading);
  const bool with_repairs = reading == Reading::repaired;
  const auto of_case = [&](const paper::StepReplay& part) { return step_json(part, reading); };
  return {{"id", step.id},
          {"title", step.title},
          {"removes", standing.removed.count()},
          {"left", standing.left},
          {"holds_as_printed", replay.printed.holds()},
          {"holds_as_repaired", with_repairs ? Json(replay.repaired.holds()) : Json()},
          {"looping", standing.looping},
          {"quadratic", standing.quadratic},
          {"disagreeing_tables", tables_json(standing.disagreeing)},
          {"algorithm", text_or_null(step.algorithm)},
          {"claim", text_or_null(step.claim)},
          {"note", text_or_null(step.note)},
          {"hypothesis", clause_texts(step.when)},
          {"observes", clause_texts(step.observes)},
          {"repair", with_repairs && step.repair ? Json(step.repair->why) : Json()},
          {"fault", or_null(fault_of(replay, reading))},
          {"printed", standing_json(replay, Reading::printed)},
          {"repaired", with_repairs ? standing_json(replay, reading) : Json()},
          {"cases", mapped(replay.cases, of_case)}};
}

}  // namespace

Json replay_json(const paper::Replay& replay, const StepSelection& steps) {
  const auto of_step = [&](const auto* step) { return step_json(*step, replay.reading); };
  return {{"title", text_or_null(replay.proof->title)},
          {"as_printed", replay.reading == Reading::printed},
          {"complete", replay.complete()},
          {"tables", paper::table_count},
          {"uncovered_as_printed", replay.printed.unclaimed.count()},
          {"unproved_as_printed", replay.printed.unproved.count()},
          {"uncovered", replay.uncovered().count()},
          {"uncovered_tables_as_printed", tables_json(replay.printed.unclaimed)},
          {"uncovered_tables", tables_json(replay.uncovered())},
          {"steps", mapped(steps.empty() ? replay.rows() : steps, of_step)}};
}

}  // namespace dualmem
