#include "present/text/paper/paper_report.hpp"

#include "model/notation.hpp"
#include "paper/document/notation.hpp"
#include "present/text/paper/words.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {
namespace {

using paper::Reading;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json tables_json(const paper::TableSet& tables) {
  Json list = Json::array();
  for (const std::size_t number : paper::members(tables)) {
    list.push_back(to_string(paper::one_bit_table(number)));
  }
  return list;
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
  Json json{{"kind", paper::method_kinds[argument.method.index()]},
            {"summary", method_summary(argument.method)},
            {"let", clause_texts(argument.let)},
            {"gadgets", Json::array()}};
  for (const paper::Drawing& drawing : method_drawings(argument.method)) {
    json["gadgets"].push_back(drawing_json(drawing));
  }
  return json;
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
  Json json{{"table", to_string(trial->table)},
            {"naming", to_string(shown_naming(*trial))},
            {"entries", Json::array()},
            {"finding", trial->finding}};
  for (const EntrySpelling& entry : spell_entries(*trial)) json["entries"].push_back(entry.paper);
  for (const char* key :
       {"path", "start", "outcome", "moves", "command", "claimed_table", "adversary", "count"}) {
    json[key] = nullptr;
  }
  if (const std::optional<Placement>& placement = trial->placement) {
    const Walk result = walk(trial->table, *placement);
    json["path"] = to_string(placement->gadget);
    json["start"] = placement->start;
    json["outcome"] = to_string(result.outcome);
    if (result.outcome != Outcome::loops) json["moves"] = result.moves;
    json["command"] = run_command(trial->table, *placement);
  }
  if (trial->claimed_table) json["claimed_table"] = to_string(*trial->claimed_table);
  if (const Adversary* adversary = adversary_of(trial->proved.certificate)) {
    json["adversary"] = to_string(*adversary);
  }
  if (trial->count) json["count"] = count_json(*trial->count);
  json["certificate"] = or_null(certificate_words(*trial));
  return json;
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
  Json json{{"id", step.id},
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
            {"cases", Json::array()}};
  for (const paper::StepReplay& subcase : replay.cases) {
    json["cases"].push_back(step_json(subcase, reading));
  }
  return json;
}

}  // namespace

Json replay_json(const paper::Replay& replay, const StepSelection& steps) {
  Json json{{"title", text_or_null(replay.proof->title)},
            {"as_printed", replay.reading == Reading::printed},
            {"complete", replay.complete()},
            {"tables", paper::table_count},
            {"uncovered_as_printed", replay.printed.unclaimed.count()},
            {"unproved_as_printed", replay.printed.unproved.count()},
            {"uncovered", replay.uncovered().count()},
            {"uncovered_tables_as_printed", tables_json(replay.printed.unclaimed)},
            {"uncovered_tables", tables_json(replay.uncovered())},
            {"steps", Json::array()}};
  for (const paper::StepReplay* step : steps.empty() ? replay.rows() : steps) {
    json["steps"].push_back(step_json(*step, replay.reading));
  }
  return json;
}

}  // namespace dualmem
