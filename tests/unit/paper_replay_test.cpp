#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "model/notation.hpp"
#include "model/symmetry.hpp"
#include "paper/disposal.hpp"
#include "present/text/paper/paper_report.hpp"
#include "random_tables.hpp"
#include "support/error.hpp"

using namespace dualmem;
using namespace dualmem::paper;

namespace {

const std::vector<AgentVerdict>& verdicts() {
  static const std::vector<AgentVerdict> all = one_bit_verdicts();
  return all;
}

const Replay& original() {
  static const Replay replay = paper::replay(paper_proof(), verdicts());
  return replay;
}

const StepReplay& step_of(const Replay& replay, const std::string& id) {
  return *select_steps(replay, id).front();
}

Step& row_of(paper::Proof& proof, const std::string& id) {
  return *std::find_if(proof.steps.begin(), proof.steps.end(),
                       [&id](const Step& step) { return step.id == id; });
}

paper::Proof without(const std::string& id) {
  paper::Proof proof = paper_proof();
  std::erase_if(proof.steps, [&id](const Step& step) { return step.id == id; });
  return proof;
}

/// The paper's proof with the first occurrence of a text replaced.
paper::Proof edited(const std::string& from, const std::string& to) {
  std::string text(paper_proof_text());
  const std::size_t place = text.find(from);
  REQUIRE(place != std::string::npos);
  return parse_proof(text.replace(place, from.size(), to), "edited");
}

/// The table's relabellings that start in state A.
TableSet class_of(const char* name, State start = 0) {
  TableSet tables;
  for (const Table& table : symmetry_class(started_in(parse_table(name), start))) {
    tables.set(table_number(table));
  }
  return tables;
}

TableSet both_starts(const char* name) { return class_of(name, 0) | class_of(name, 1); }

void flip_ports(DrawnNode& node) { std::swap(node.left_port, node.right_port); }

/// Lemma 4 by brute force, with the ports of one node flipped.
bool lemma_4_traps(const Table& table, std::size_t flipped) {
  for (State a = 0; a < 2; ++a) {
    const Port p = table.at(a, 0)->port;
    const auto stays = [&](Symbol v) {
      return table.at(1 - a, v)->next != a && table.at(1 - a, v)->port != p;
    };
    if (table.at(a, 1)->port != p || stays(0) || stays(1)) continue;
    if (table.at(1 - a, 0)->port == p && table.at(1 - a, 1)->port == p) return true;
    for (std::size_t start = 0; start < 4; ++start) {
      bool always = true;
      for (unsigned filling = 0; filling < 16; ++filling) {
        Gadget gadget;
        for (std::size_t i = 0; i < 4; ++i) {
          const bool p_leads_right = (i < 2) != (i == flipped);
          gadget.push_back({static_cast<Symbol>(filling >> i & 1U),
                            p_leads_right == (p == 0) ? Side::right : Side::left});
        }
        always = always && walk(table, Placement{gadget, start}).outcome == Outcome::loops;
      }
      if (always) return true;
    }
  }
  return false;
}

}  // namespace

TEST_CASE("the repaired proof is complete, and the printed one misses four tables") {
  CHECK(original().complete());
  CHECK(original().uncovered().none());
  CHECK((original().printed.unclaimed == both_starts("B10A01_B11A00")));
  CHECK_FALSE(paper::replay(paper_proof(), verdicts(), Reading::printed).complete());
}

TEST_CASE("the quick look-up names the step that has proved each table") {
  for (std::size_t number = 0; number < table_count; ++number) {
    const Disposal disposal = *disposal_of(one_bit_table(number));
    CHECK(step_of(original(), std::string(disposal.step)).repaired.removed[number]);
    CHECK(step_of(original(), std::string(disposal.subcase)).repaired.removed[number]);
    CHECK(step_of(original(), std::string(disposal.subcase)).repaired.proved[number]);
  }
}

TEST_CASE("without a step, exactly its tables are uncovered") {
  const auto uncovered = [](const char* id) {
    const paper::Proof proof = without(id);
    const Replay replay = paper::replay(proof, verdicts());
    CHECK_FALSE(replay.complete());
    return replay.uncovered();
  };
  CHECK((uncovered("lemma-7") == (both_starts("X") | both_starts("Y"))));
  CHECK((uncovered("theorem-3-b-z") == both_starts("Z")));
  CHECK((uncovered("theorem-3-b-r") == both_starts("R")));
  for (const char* id : {"lemma-6", "lemma-8", "theorem-3-node-port", "theorem-3-b-omitted"}) {
    CAPTURE(id);
    CHECK((uncovered(id) == step_of(original(), id).repaired.removed));
  }
}

TEST_CASE("without a case, its lemma fails on exactly that case's tables") {
  paper::Proof proof = paper_proof();
  std::erase_if(row_of(proof, "lemma-6").cases.back().cases,
                [](const Step& step) { return step.algorithm == "Q"; });
  const Replay replay = paper::replay(proof, verdicts());
  CHECK((replay.uncovered() == both_starts("Q")));
  CHECK((step_of(replay, "lemma-6-b").repaired.failing == both_starts("Q")));
}

TEST_CASE("with the ports of one node flipped, exactly the tables that escape are uncovered") {
  for (std::size_t node = 0; node < 4; ++node) {
    paper::Proof proof = paper_proof();
    flip_ports(
        std::get<Traps>(row_of(proof, "lemma-4").cases[1].printed.method).drawings[0].nodes[node]);
    TableSet expected;
    for (const std::size_t number : members(step_of(original(), "lemma-4").repaired.removed)) {
      expected[number] = !lemma_4_traps(one_bit_table(number), node);
    }
    CAPTURE(node);
    CHECK(expected.any());
    CHECK((paper::replay(proof, verdicts()).uncovered() == expected));
  }
}

TEST_CASE("one flipped port spoils only the gadget of its own start state") {
  const paper::Proof proof =
      edited("gadget: p(v')p' p(v)p' p(v)p'", "gadget: p(v')p p(v)p' p(v)p'");
  paper::Proof flipped = paper_proof();
  flip_ports(std::get<Traps>(row_of(flipped, "theorem-3-b-z").printed.method).drawings[1].nodes[3]);
  CHECK((paper::replay(flipped, verdicts()).uncovered() == class_of("Z")));
  // One port alone leaves a node with the same port twice, which is no gadget for any table.
  CHECK((paper::replay(proof, verdicts()).uncovered() == both_starts("Z")));
}

TEST_CASE("each kind of argument fails when it is wrong, though the tables are slow") {
  struct Case {
    const char* from;
    const char* to;
    const char* step;
    const char* finding;
  };
  const Case cases[] = {
      {"one-state: a", "one-state: a'", "fact-1", "can leave state"},
      {"R3(a',w) = (a,*,q)", "R3(a',w) = (a,w,q)", "fact-2", "No values meet"},
      {"q'(w)q p'(v)p p(v)p'", "q'(w)q p'(*)p p(v)p'", "fact-2", "escapes from node 0"},
      {"a': [1, 2]", "a': [1, 3]", "lemma-6-a-1", "escapes from node 3"},
      {"follows: lemma-4", "follows: lemma-3", "fact-5", "not ruled out by lemma-3"},
      {"follows: lemma-4", "follows: [lemma-4, lemma-5]", "fact-5", "not an earlier step"},
      {"same-as: lemma-6-a\n", "same-as: lemma-6\n", "lemma-6-b-symmetry", "not an earlier step"},
      {"swap: [a, v]", "swap: a", "lemma-6-a-symmetry", "It does with"},
      {"- V(b,w) = w'", "- A(b,w) = b", "lemma-7-x", "does not hold"},
      {"(n-2)(3n-5)/2 + 1", "(n-2)(3n-5)/2 + 2", "lemma-7-x", "for n = 2 that is 1, not 2"},
      {"outward: p'(v')p", "outward: p'(v)p", "lemma-8-three", "checker rejects"},
      {"outward: p'(v')p", "rotor: any ports", "lemma-8-three", "Not every node is a rotor"},
      {"rotor: any ports", "turn-back: n^2", "lemma-5-a", "gets no further"},
      {"barrier: p'(*)p p(*)p' p(*)p' p(*)p'", "barrier: p'(*)p", "theorem-3-a-gadget", "crosses"},
      {"a: [0, 3]\n        a': [1, 2]", "a: 1\n        a': 0", "theorem-3-b-r", "once again"},
      {"p'(*)p p'(*)p p(*)p' p(*)p'\n        a: [0, 3]\n        a': [1, 2]", "p(*)p' p'(*)p",
       "theorem-3-b-r", "Not every node is a rotor"},
      // The preprint cites Fact 4 in these two places.
      {"          - V(a,v) = v or R2(a,v') != (a',v)\n        follows: [fact-1,",
       "          - V(a,v) = v or R2(a,v') != (a',v)\n        follows: [fact-4,",
       "theorem-3-a-setup", "not ruled out by fact-4"},
      {"(a,v)\n    follows: [fact-1,", "(a,v)\n    follows: [fact-4,", "theorem-3-b-setup",
       "not ruled out by fact-4"}};
  for (const Case& edit : cases) {
    const paper::Proof proof = edited(edit.from, edit.to);
    const Replay replay = paper::replay(proof, verdicts());
    const std::optional<Trial>& trial = step_of(replay, edit.step).repaired.counterexample;
    INFO(std::string(edit.to), " gives ", trial ? trial->finding : "no failure");
    CHECK_FALSE(replay.complete());
    REQUIRE(trial);
    CHECK(trial->finding.find(edit.finding) != std::string::npos);
    CHECK(trial->placement);
  }
}

TEST_CASE("the start nodes that the errata supply do work") {
  const auto holds = [](const std::string& gadget, const std::string& starts, const char* id) {
    const paper::Proof proof =
        edited("gadget: " + gadget + "\n", "gadget: " + gadget + "\n" + starts);
    return step_of(paper::replay(proof, verdicts()), id).printed.holds();
  };
  const std::string indent(12, ' ');
  const std::string four = "p'(*)p p'(*)p p(*)p' p(*)p'";
  CHECK(holds("p'(v)p p(v')p' p(v)p'", indent + "a': 1\n", "lemma-3-flips"));
  CHECK(holds(four, indent + "a: [1, 2]\n" + indent + "a': [1, 2]\n", "lemma-4"));
  CHECK_FALSE(holds(four, indent + "a': 0\n", "lemma-4"));
}

TEST_CASE("a conclusion that the enumeration contradicts is reported") {
  const std::size_t z = table_number(parse_table("Z"));
  const std::size_t x = table_number(parse_table("X"));
  const std::size_t r = table_number(parse_table("R"));
  std::vector<AgentVerdict> wrong = verdicts();
  wrong[z].accepted.verdict = Verdict::quadratic;
  wrong[x].accepted.upper = Fraction(1);
  wrong[r].accepted.verdict = Verdict::undecided;
  const Replay replay = paper::replay(paper_proof(), wrong);
  CHECK_FALSE(replay.complete());
  CHECK(replay.uncovered().none());
  CHECK(members(step_of(replay, "Z").repaired.disagreeing) == std::vector{z});
  CHECK(members(step_of(replay, "lemma-7").repaired.disagreeing) == std::vector{x});
  CHECK(members(step_of(replay, "R").repaired.disagreeing) == std::vector{r});
  CHECK(funnel_text(replay).find("DISAGREE (3)") != std::string::npos);
}

TEST_CASE("the work of a replay is limited") {
  CHECK_THROWS_AS((void)replay(paper_proof(), verdicts(), Reading::repaired, 1000), LimitReached);
}
