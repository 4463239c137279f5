#include <doctest/doctest.h>

#include <random>
#include <string>

#include "model/notation.hpp"
#include "paper/document/notation.hpp"
#include "paper/proof.hpp"
#include "support/error.hpp"

using namespace dualmem;
using namespace dualmem::paper;

namespace {

/// The step's own lines begin at line 5.
std::string one_step(const std::string& lines) {
  return "dualmem-proof: 1\nsteps:\n  - id: s\n    when: R3(a,v) = (a,v,p)\n" + lines;
}

template <typename Error>
std::string message(const std::string& text) {
  try {
    (void)parse_proof(text, "f");
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

std::string repeat(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace

TEST_CASE("a clause means for all tables at once what it means for each") {
  const Clause clause = parse_clause("R3(a',v) != (a,*,p') or V(a,v') = V(a',v)");
  const auto namings = extensions({}, variables_of(Hypothesis{clause}));
  REQUIRE(namings.size() == 8);
  for (const Naming naming : namings) {
    const State a = naming[{0}];
    const Symbol v = naming[{2}];
    const Port p = naming[{4}];
    TableSet expected;
    for (const Table& table : all_tables(one_bit_class)) {
      const Entry entry = *table.at(1 - a, v);
      expected[table_number(table)] =
          entry.next != a || entry.port == p || table.at(a, 1 - v)->written == entry.written;
    }
    CHECK((tables_meeting(clause, naming) == expected));
  }
}

TEST_CASE("letter case, spaces and typographic signs make no difference") {
  const auto tables = [](const char* text) { return tables_meeting_somehow({parse_clause(text)}); };
  CHECK((tables("r2( A’ , V′ ) ≠ r2(a'', v) OR p(a,v)=P") ==
         tables("R2(a',v') != R2(a,v) or P(a,v) = p")));
  CHECK(tables("R2(a,v) = (a,v)").count() == 4096 - 1296);
}

TEST_CASE("no-break spaces are spaces, and an indenting tab is named") {
  const paper::Proof proof = parse_proof(one_step("    let: A(a,v)\u00a0= b\n"), "f");
  CHECK(proof.steps.at(0).printed.let.at(0).text == "A(a,v) = b");
  CHECK(message<InputError>(one_step("\tnote: x\n")).ends_with("not tabs"));
}

TEST_CASE("move counts are read as exact polynomials") {
  CHECK(to_string(parse_quadratic("(n-2)(3n+1)/2 + 1")) == "3/2 n^2 - 5/2 n");
  CHECK(to_string(parse_quadratic("3/2 n^2 - 11/2 n + 6")) == "3/2 n^2 - 11/2 n + 6");
  CHECK(to_string(parse_quadratic("-(N+1)^2 + 2*n")) == "-n^2 - 1");
  CHECK(to_string(parse_quadratic("n - n")) == "0");
  for (const char* text : {"", "n^3", "n n n", "1/n", "1/0", "(n", "n)", "m", "n+"}) {
    CHECK_THROWS_AS((void)parse_quadratic(text), InputError);
  }
  CHECK_THROWS_AS((void)parse_quadratic("999*999"), LimitReached);
}

TEST_CASE("a malformed file gets its line and the cause") {
  const std::pair<std::string, std::string> cases[] = {
      {"", "line 1: the file is empty"},
      {"hello", "line 1: not a proof file"},
      {"dualmem-proof: 2\nnew: key", "line 1: dualmem-proof: \"2\" is an unknown version"},
      {"dualmem-proof: 1", "line 1: the key \"steps\" is missing"},
      {"dualmem-proof: 1\nsteps: []", "line 2: steps: the list is empty"},
      {"dualmem-proof: 1\nsteps:\n  - id: s", "line 3: steps: the key \"when\" is missing"},
      {"dualmem-proof: 1\nsteps:\n  - id: a b", "line 3: id: \"a b\" is not a word"},
      {one_step("    note: [open\n"), "line 6: not valid YAML"},
      {one_step("    note: \x01\n"), "line 5: not valid YAML"},
      {one_step("    note: \"\\e[2J\"\n"), "line 5: note: control characters"},
      {one_step("    note: *alias\n"), "line 5: note: aliases"},
      {one_step("    note: [x]\n"), "line 5: note: expected one value"},
      {one_step("---\nmore: 1\n"), "line 5: a file holds only one document"},
      {one_step("    tarp: x\n"), "line 5: tarp: unknown key"},
      {one_step("    WHEN: a = a\n"), "line 5: the key \"when\" appears twice"},
      {one_step("  - id: S\n"), "line 5: id: \"s\" is already the id"},
      {one_step("    standalone: 2\n"), "line 5: standalone: expected true or false"},
      {one_step("    let:\n      - a = a\n      - A(v,a) = a\n"), "line 7: let: expected a state"},
      {one_step("    let: A(a,v) = p\n"), "line 5: let: a state (a or b) is compared with a port"},
      {one_step("    let: R2(a,v) = (a,v,p)\n"), "line 5: let: the sides have 2 and 3 parts"},
      {one_step("    let: a = a and v = v\n"), "line 5: let: expected \"or\""},
      {one_step("    barrier: q(v)q'\n"), "line 5: barrier: q is defined by neither"},
      {one_step("    barrier: p(v\n"), "line 5: barrier: expected \")\" at the end"},
      {one_step("    trap: p(v)p'\n"), "line 5: trap: expected lines of the form"},
      {one_step("    trap:\n      gadget: p(v)p'\n      a: 1\n"), "line 7: a: \"1\" is not one of"},
      {one_step("    trap:\n      gadget: p(v)p'\n      v: 0\n"), "line 7: start state: expected"},
      {one_step("    outward: p(*)p'\n"), "line 5: outward: an endless adversary cannot"},
      {one_step("    rotor: some\n"), "line 5: rotor: expected \"any ports\""},
      {one_step("    rotor: {gadget: p(v)p'}\n"), "line 5: rotor: a pattern of ports has *"},
      {one_step("    follows: t\n    one-state: a\n"),
       "line 6: one-state: a step has one argument"},
      {one_step("    follows: t\n    swap: v\n"), "line 6: swap: only `same-as`"},
      {one_step("    follows: t\n    cases: []\n"), "line 5: follows: unknown key"},
      {one_step("    repair:\n      why: so\n"), "line 5: repair: a repair needs an argument"}};
  for (const auto& [text, expected] : cases) {
    CHECK(message<InputError>(text).substr(0, expected.size() + 3) == "f, " + expected);
  }
}

TEST_CASE("depth and sizes are limited") {
  std::string many_steps = "dualmem-proof: 1\nsteps:\n";
  for (int i = 0; i < 257; ++i) many_steps += "- {id: s" + std::to_string(i) + ", when: a = a}\n";
  const std::string clauses = "[" + repeat("a = a, ", 16) + "]";
  const std::pair<std::string, std::string> cases[] = {
      {repeat("[", 200'000), "nest 20 deep"},
      {repeat("- ", 100'000), "nest 20 deep"},
      {repeat("#", 300'000), "262144 bytes"},
      {many_steps, "256 steps"},
      {one_step("    turn-back: " + repeat("(", 300)), "256 characters"},
      {one_step("    barrier: " + repeat("p(v)p' ", 17)), "16 nodes"},
      {one_step("    barrier: " + repeat("p(*)p' ", 9)), "8 of them wildcards"},
      {one_step("    follows: [" + repeat("t, ", 17) + "]"), "16 items"},
      {one_step("    cases: {id: t, when: " + clauses + ", cases: {id: u, when: " + clauses + "}}"),
       "32 clauses"}};
  for (const auto& [text, expected] : cases) {
    const std::string answer = message<LimitReached>(text);
    CAPTURE(answer);
    CHECK(answer.find(expected) != std::string::npos);
  }
}

TEST_CASE("a damaged copy of the proof is read, or refused with a line") {
  std::mt19937 random(3);
  const std::string_view original = paper_proof_text();
  int refused = 0;
  for (int round = 0; round < 300; ++round) {
    std::string text(original);
    for (int i = 0; i < 2; ++i) text[random() % text.size()] = original[random() % text.size()];
    const std::string answer = message<InputError>(text);
    CAPTURE(round);
    CHECK((answer == "accepted" || answer.starts_with("f, line ")));
    refused += answer == "accepted" ? 0 : 1;
  }
  CHECK(refused > 100);
}
