#include "paper/proof.hpp"

#include <fmt/format.h>

#include <set>

#include "paper/argument_reader.hpp"
#include "support/text_input.hpp"

namespace dualmem::embedded {
std::string_view paper_proof();
}

namespace dualmem::paper {
namespace {

constexpr std::size_t max_steps = 256;
constexpr std::size_t max_clauses = 32;
constexpr std::size_t max_id_length = 40;

std::string optional_text(const Value& map, std::string_view key) {
  const Value* value = map.find(key);
  return value == nullptr ? "" : value->text();
}

bool read_flag(const Value& map, std::string_view key) {
  const Value* value = map.find(key);
  if (value == nullptr) return false;
  const std::string word = to_lower(value->text());
  if (word != "true" && word != "false") value->fail("expected true or false");
  return word == "true";
}

std::string read_id(const Value& value, std::set<std::string>& ids) {
  std::string id = to_lower(value.text());
  if (id.empty() || id.size() > max_id_length || id.front() == '-' ||
      id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos) {
    value.fail(fmt::format("{} is not a word of up to {} letters, digits and inner hyphens",
                           quote(id), max_id_length));
  }
  if (!ids.insert(id).second) value.fail(quote(id) + " is already the id of another step");
  if (ids.size() > max_steps) {
    throw LimitReached(fmt::format("{}a proof may have {} steps", value.place(), max_steps));
  }
  return id;
}

Argument read_repair(const Value& map, Variables bound) {
  std::vector<std::string_view> keys = argument_keys();
  keys.emplace_back("why");
  map.allow_keys(keys);
  Argument repair = read_argument(map, bound);
  if (std::holds_alternative<Unargued>(repair.method)) map.fail("a repair needs an argument");
  repair.why = optional_text(map, "why");
  return repair;
}

std::vector<std::string_view> step_keys(bool has_cases) {
  std::vector<std::string_view> keys{"id", "title", "claim", "note", "algorithm", "when", "cases"};
  if (has_cases) return keys;
  keys.insert(keys.end(), {"observes", "standalone", "repair"});
  for (const std::string_view key : argument_keys()) keys.push_back(key);
  return keys;
}

Step read_step(const Value& map, const Hypothesis& inherited, std::set<std::string>& ids) {
  const Value* cases = map.find("cases");
  map.allow_keys(step_keys(cases != nullptr));
  Step step{.id = read_id(map.at("id"), ids),
            .title = optional_text(map, "title"),
            .claim = optional_text(map, "claim"),
            .note = optional_text(map, "note"),
            .algorithm = optional_text(map, "algorithm"),
            .when = inherited,
            .observes = read_clauses(map, "observes"),
            .standalone = read_flag(map, "standalone")};
  if (step.title.empty()) step.title = step.id;
  const Value& when = map.at("when");
  for (Clause& clause : read_clauses(map, "when")) step.when.push_back(std::move(clause));
  if (step.when.size() > max_clauses) {
    throw LimitReached(fmt::format("{}a hypothesis may have {} clauses, inherited ones included",
                                   when.place(), max_clauses));
  }
  if (cases != nullptr) {
    for (const Value& item : cases->items()) step.cases.push_back(read_step(item, step.when, ids));
    return step;
  }
  const Variables bound = variables_of(step.when);
  step.printed = read_argument(map, bound);
  if (const Value* repair = map.find("repair")) step.repair = read_repair(*repair, bound);
  return step;
}

Proof read_proof(const Value& root) {
  if (root.shape != Value::Shape::map || root.find("dualmem-proof") == nullptr) {
    root.fail("not a proof file: it lacks the line \"dualmem-proof: 1\"");
  }
  const Value& version = root.at("dualmem-proof");
  if (version.text() != "1") {
    version.fail(quote(version.text()) + " is an unknown version; this program reads version 1");
  }
  root.allow_keys({"dualmem-proof", "title", "steps"});
  Proof proof{optional_text(root, "title"), {}};
  std::set<std::string> ids;
  for (const Value& item : root.at("steps").items()) {
    proof.steps.push_back(read_step(item, {}, ids));
  }
  return proof;
}

}  // namespace

Proof parse_proof(std::string_view text, std::string_view name) {
  if (text.size() > max_proof_bytes) {
    throw LimitReached(fmt::format("{}: a proof file may have {} bytes", name, max_proof_bytes));
  }
  try {
    return read_proof(parse_document(text));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}, {}", name, error.what()));
  } catch (const LimitReached& error) {
    throw LimitReached(fmt::format("{}, {}", name, error.what()));
  }
}

std::string_view paper_proof_text() { return embedded::paper_proof(); }

const Proof& paper_proof() {
  static const Proof proof = parse_proof(paper_proof_text(), "theorem-3.yaml");
  return proof;
}

}  // namespace dualmem::paper
