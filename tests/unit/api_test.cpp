// The shared library, as another program sees it.
#include <doctest/doctest.h>

#include <dualmem/dualmem.hpp>
#include <future>

#include "certificate/accept.hpp"
#include "model/notation.hpp"

using namespace dualmem;

namespace {

std::optional<Fraction> fraction_of(const std::optional<Classification::Coefficient>& value) {
  return value ? std::optional(Fraction(value->numerator, value->denominator)) : std::nullopt;
}

/// Classifies the table, and has the checker confirm each figure from the certificate alone.
Classification checked(std::string_view table, UpperBounds upper_bounds = UpperBounds::known) {
  Classification result = classify(table, upper_bounds);
  const Accepted accepted = to_accepted(check::check_leaf(result.certificate));
  CHECK(result.certificate.starts_with(result.table + " "));
  CHECK((accepted.verdict == Verdict::looping) == result.trap.has_value());
  CHECK((accepted.lower == fraction_of(result.lower)));
  CHECK((accepted.upper == fraction_of(result.upper)));
  return result;
}

}  // namespace

TEST_CASE("a quadratic one-bit table has both coefficients, in lowest terms") {
  const Classification x = checked(" a10 b00 _ b11 a01\r\n");
  CHECK(x.table == "A10B00_B11A01");
  CHECK(x.verdict == Classification::Verdict::quadratic);
  for (const auto& coefficient : {x.lower.value(), x.upper.value()}) {
    CHECK(coefficient.numerator == 3);
    CHECK(coefficient.denominator == 2);
  }
}

TEST_CASE("a looping table has a trap that holds the agent") {
  const Classification q = checked("Q");
  CHECK(q.verdict == Classification::Verdict::looping);
  const Placement trap{parse_gadget(q.trap.value().path, 2), q.trap.value().start};
  CHECK(walk(parse_table(q.table), trap).outcome == Outcome::loops);
}

TEST_CASE("a table without a certificate is undecided") {
  const Classification blank = checked("------_------");
  CHECK(blank.verdict == Classification::Verdict::undecided);
  CHECK(blank.certificate == "------_------ undecided");
}

TEST_CASE("outside the one-bit class, an upper bound comes on request") {
  CHECK_FALSE(checked("A10A01").upper.has_value());
  CHECK((fraction_of(checked("A10A01", UpperBounds::solve).upper) == Fraction(1, 2)));
}

TEST_CASE("text that is no table raises BadTable, which names the cause") {
  CHECK_THROWS_WITH_AS(checked("A10B00_B11C01"), doctest::Contains("entry 4: state C"), BadTable);
  CHECK_THROWS_WITH_AS(checked("1RB1LB_1LA1RZ"), doctest::Contains("Busy Beaver"), BadTable);
  CHECK_THROWS_AS(checked(""), Error);
}

TEST_CASE("a whole algorithm explores, or has a trap on a path") {
  const WholeClassification rotor = classify_whole("R3(0,0)=(0,1,0) R3(0,1)=(0,0,1)", "A0A1");
  CHECK(rotor.table + "/" + rotor.endpoints == "A10A01/A0A1");
  CHECK(rotor.verdict == Answer::Verdict::explores);
  CHECK((fraction_of(rotor.lower) == Fraction(1)));
  CHECK((to_accepted(check::check_leaf(rotor.certificate)).upper ==
         fraction_of(rotor.upper).value()));

  const WholeClassification q = classify_whole("Q", "A0A1_B0B1");
  CHECK(q.verdict == Answer::Verdict::looping);
  const Agent agent(parse_table("Q"), parse_endpoint_rule(q.endpoints, one_bit_class));
  const Placement trap{parse_nodes(q.trap.value().path, {Table(), idle_rule(one_bit_class)}),
                       q.trap->start};
  CHECK(walk(agent, trap).outcome == Outcome::loops);
  CHECK_THROWS_AS(static_cast<void>(classify_whole("X", "A0A1")), BadTable);
}

TEST_CASE("a list gives the matches, and ends when its visitor says so or throws") {
  std::vector<std::string> tables;
  const auto keep = [&](const Answer& answer) {
    tables.push_back(answer.table);
    return true;
  };
  CHECK(list_tables({.coefficient = {{3, 2}}, .matching = "A10B00_B11---"}, keep));
  CHECK(tables == std::vector<std::string>{"A10B00_B11A01"});

  const Selection census{.states = 3, .verdict = Answer::Verdict::quadratic, .threads = 2};
  CHECK_FALSE(list_tables(census, [&](const Answer& answer) { return !keep(answer); }));
  CHECK(tables.size() == 2);
  const auto fail = [](const Answer& /*answer*/) -> bool { throw std::range_error("mine"); };
  CHECK_THROWS_AS(list_tables(census, fail), std::range_error);
  CHECK_THROWS_AS(list_tables({.matching = "A10B00_B11"}, keep), BadTable);
  CHECK_THROWS_AS(list_tables({.from = {"no such file"}}, keep), Error);
}

TEST_CASE("threads may classify at once") {
  const auto certificate = [] { return classify("rotor").certificate; };
  std::future<std::string> other = std::async(std::launch::async, certificate);
  const std::string mine = certificate();
  CHECK(other.get() == mine);
}

TEST_CASE("the library has the project's version") { CHECK(version() == DUALMEM_VERSION); }

namespace {

dualmem::Program rotor_program() {
  dualmem::Program rotor{.name = "rotor"};
  rotor.node = [](unsigned degree) {
    dualmem::Program::Variables variables;
    for (std::int64_t port = 1; port <= degree; ++port) variables["next"].emplace_back(port);
    return variables;
  };
  rotor.step = [](auto& /*a*/, auto& v, unsigned degree, auto /*entry*/) {
    const std::int64_t port = std::get<std::int64_t>(v["next"]);
    v["next"] = port % degree + 1;
    return static_cast<unsigned>(port);
  };
  return rotor;
}

}  // namespace

TEST_CASE("a step function in C++ is the program in Lua") {
  const dualmem::Algorithm ours(rotor_program());
  const dualmem::Algorithm lua(DUALMEM_SOURCE_DIR "/examples/agents/rotor.lua");
  CHECK(dualmem::inspect(ours).verdict == Answer::Verdict::explores);
  CHECK(dualmem::inspect(ours).certificate == dualmem::inspect(lua).certificate);
  const dualmem::WalkResult worst = dualmem::worst(ours, 10);
  CHECK(worst.moves == 81);
  CHECK(dualmem::run(lua, worst.path, worst.start).moves == 81);
  CHECK(dualmem::run(lua, worst.path, worst.start, 80).outcome == "unfinished");
  CHECK(dualmem::adversary(ours, 50).moves == 49 * 49);
  CHECK(dualmem::adversary(ours, 50, dualmem::AdversaryKind::mirror).adversary == "mirror");
  CHECK_THROWS_AS(static_cast<void>(dualmem::worst(ours, 1000)), dualmem::Error);
}

TEST_CASE("a program may stop, have the port of entry, or be at fault") {
  dualmem::Program program{.name = "mine", .has_entry = true};
  program.step = [](auto&, auto&, unsigned degree, auto entry) {
    return entry.value_or(0) % degree + 1;
  };
  CHECK(dualmem::worst(dualmem::Algorithm(program), 7).moves == 11);
  program.step = [](auto&, auto&, unsigned, auto) { return std::nullopt; };
  CHECK(dualmem::inspect(dualmem::Algorithm(program)).verdict == Answer::Verdict::stops);
  program.has_entry = false;
  CHECK(dualmem::inspect(dualmem::Algorithm(program)).verdict == Answer::Verdict::stops);
  program.step = [](auto& a, auto&, unsigned, auto) {
    a["misspelt"] = true;
    return 1U;
  };
  CHECK_THROWS_WITH_AS(dualmem::Algorithm{program}, doctest::Contains("misspelt"),
                       dualmem::BadTable);
}
