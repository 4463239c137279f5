// From the YAML tree of a proof file to its steps and their arguments.
#include <set>

#include "paper/document/notation.hpp"
#include "paper/document/yaml.hpp"
#include "support/lists.hpp"
#include "support/text_view.hpp"

namespace dualmem::embedded {
std::string_view paper_proof();
}

namespace dualmem::paper {
namespace {

constexpr std::size_t max_steps = 256;
constexpr std::size_t max_clauses = 32;
constexpr std::size_t max_id_length = 40;
constexpr std::size_t max_list_items = 16;
constexpr auto method_keys = std::span(method_kinds).subspan<1>();

std::span<const Value> short_list(const Value& value) {
  if (value.items().size() > max_list_items) {
    throw LimitReached("{}the list may have {} items", value.place(), max_list_items);
  }
  return value.items();
}

void require_bound(const Value& value, Variables used, Variables bound) {
  if ((used & ~bound) != 0) {
    value.fail(fmt::format("{} is defined by neither `when` nor `let`",
                           letters_of(used & ~bound).front()));
  }
}

Literal read_literal(const Value& value, std::optional<Sort> sort, Variables bound) {
  const Literal literal =
      value.parse([sort](std::string_view text) { return parse_literal(text, sort); });
  require_bound(value, literal.mask(), bound);
  return literal;
}

Pattern read_pattern(const Value& value, Variables bound) {
  Pattern pattern = value.parse(parse_pattern);
  require_bound(value, variables_of(pattern), bound);
  return pattern;
}

std::size_t read_node(const Value& value, std::size_t nodes) {
  const std::string& text = value.text();
  const std::size_t node = whole_number(text).value_or(nodes);
  if (node >= nodes) {
    value.fail(fmt::format("{} is not one of the nodes 0 to {}", quote(text), nodes - 1));
  }
  return node;
}

Drawing read_drawing(const Value& map, Variables bound) {
  Drawing drawing{read_pattern(map.at("gadget"), bound), {}};
  for (const Value& entry : map.entries()) {
    if (entry.key == "gadget") continue;
    const Value label{.line = entry.line, .key = "start state", .content = entry.key};
    const Literal state = read_literal(label, Sort::state, bound);
    for (const Value& node : short_list(entry)) {
      drawing.starts.push_back({state, read_node(node, drawing.nodes.size())});
    }
  }
  return drawing;
}

Rotor read_rotor(const Value& value, Variables bound) {
  if (value.shape == Value::Shape::text) {
    if (to_lower(value.text()) != "any ports") value.fail("expected \"any ports\" or a gadget");
    return {};
  }
  const Drawing ports = read_drawing(value, bound);
  for (const DrawnNode& node : ports.nodes) {
    if (node.symbol) value.fail("a pattern of ports has * for every symbol");
  }
  return {ports};
}

Outward read_outward(const Value& value, Variables bound) {
  const Pattern nodes = read_pattern(value, bound);
  for (const DrawnNode& node : nodes) {
    if (!node.symbol) value.fail("an endless adversary cannot have wildcards");
  }
  return {nodes};
}

Method read_method(const Value& value, Variables bound) {
  if (value.key == "barrier") return Barrier{read_pattern(value, bound)};
  if (value.key == "one-state") return OneState{read_literal(value, Sort::state, bound)};
  if (value.key == "rotor") return read_rotor(value, bound);
  if (value.key == "turn-back") return TurnBack{value.text(), value.parse(parse_quadratic)};
  if (value.key == "outward") return read_outward(value, bound);
  if (value.key == "same-as") return SameAs{to_lower(value.text())};
  if (value.key == "follows") {
    return Follows{mapped(short_list(value), [](const Value& id) { return to_lower(id.text()); })};
  }
  return Traps{mapped(short_list(value), [&](auto& item) { return read_drawing(item, bound); })};
}

Hypothesis read_clauses(const Value& map, std::string_view key) {
  const Value* list = map.find(key);
  if (list == nullptr) return {};
  return mapped(short_list(*list), [](const Value& item) { return item.parse(parse_clause); });
}

/// `bound` holds the variables of the step's hypothesis.
Argument read_argument(const Value& map, Variables bound) {
  Argument argument{.let = read_clauses(map, "let")};
  bound |= variables_of(argument.let);
  for (const Value& entry : map.entries()) {
    if (std::find(method_keys.begin(), method_keys.end(), entry.key) == method_keys.end()) continue;
    if (!std::holds_alternative<Unargued>(argument.method)) {
      entry.fail("a step has one argument; put several into `cases`");
    }
    argument.method = read_method(entry, bound);
  }
  if (const Value* swap = map.find("swap")) {
    auto* same = std::get_if<SameAs>(&argument.method);
    if (same == nullptr) swap->fail("only `same-as` can swap");
    for (const Value& item : short_list(*swap)) {
      same->swapped |= read_literal(item, std::nullopt, bound).mask();
    }
  }
  return argument;
}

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
    throw LimitReached("{}a proof may have {} steps", value.place(), max_steps);
  }
  return id;
}

Argument read_repair(const Value& map, Variables bound) {
  std::vector<std::string_view> keys(method_keys.begin(), method_keys.end());
  keys.insert(keys.end(), {"swap", "let", "why"});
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
  keys.insert(keys.end(), method_keys.begin(), method_keys.end());
  keys.insert(keys.end(), {"swap", "let"});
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
    throw LimitReached("{}a hypothesis may have {} clauses, inherited ones included", when.place(),
                       max_clauses);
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
    throw LimitReached("{}: a proof file may have {} bytes", name, max_proof_bytes);
  }
  return at_place(name, 0, [&] { return read_proof(parse_document(text)); });
}

std::string_view paper_proof_text() { return embedded::paper_proof(); }

const Proof& paper_proof() {
  static const Proof proof = parse_proof(paper_proof_text(), "theorem-3.yaml");
  return proof;
}

}  // namespace dualmem::paper
