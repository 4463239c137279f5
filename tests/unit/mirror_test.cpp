#include "search/adversaries/mirror.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "model/notation.hpp"
#include "present/text/verdict/inspect_report.hpp"
#include "random_tables.hpp"
#include "support/error.hpp"

using namespace dualmem;

namespace {

using Kind = MirrorStep::Kind;

/// What the proof speaks of, read off a whole walk of the plain simulator.
struct Observed {
  Observed(const Table& table, const Placement& placement, std::uint64_t limit)
      : end(initial_configuration(placement)), sequences(placement.gadget.size() + 1) {
    for (const std::int64_t start = end.position; end.on_gadget() && moves < limit; ++moves) {
      const std::int64_t from = end.position;
      if (from == start) ++visits;
      step(table, end);
      sequences[static_cast<std::size_t>(std::max(from, end.position))] += state_name(end.state);
    }
  }

  Configuration end;
  std::vector<std::string> sequences;
  std::uint64_t moves = 0;
  std::uint64_t visits = 0;
};

bool admits_no_cut(const Observed& seen, std::size_t start) {
  std::set<std::pair<bool, std::string>> different;
  for (std::size_t i = 0; i < seen.sequences.size(); ++i) {
    different.emplace(i <= start, seen.sequences[i]);
  }
  return different.size() == seen.sequences.size();
}

template <typename T>
std::vector<T> without(const std::vector<T>& items, const MirrorStep& step) {
  std::vector<T> rest;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i < step.first || i >= step.end) rest.push_back(items[i]);
  }
  return rest;
}

void check_mirror(const Placement& old, const Observed& before, const MirrorStep& step,
                  const Observed& after) {
  CHECK(admits_no_cut(before, old.start));
  const Gadget& doubled = step.placement.gadget;
  REQUIRE(doubled.size() == 2 * old.gadget.size() + 1);
  CHECK(without(doubled, step) == old.gadget);
  const std::size_t shift = step.first == 0 ? step.end : 0;
  for (std::size_t i = 0; i < old.gadget.size(); ++i) {
    const Node left_behind = before.end.gadget[i];
    CHECK(doubled[doubled.size() - 1 - shift - i] ==
          Node{left_behind.symbol, opposite(left_behind.port_zero)});
  }
  if (after.end.on_gadget()) return;
  CHECK((after.end.position < 0) != (before.end.position < 0));
  CHECK(after.visits > before.visits);
}

void check_step(const Table& table, const Placement& old, const MirrorStep& step,
                std::uint64_t limit) {
  const Observed before(table, old, limit);
  const Observed after(table, step.placement, limit);
  if (step.kind == Kind::mirror) return check_mirror(old, before, step, after);
  CHECK(without(old.gadget, step) == step.placement.gadget);
  CHECK(after.visits == before.visits);
  if (step.kind == Kind::trim) {
    CHECK(after.end.on_gadget());
    return;
  }
  CHECK(before.sequences[step.first] == before.sequences[step.end]);
  CHECK(without(before.sequences, step) == after.sequences);
}

template <typename Check>
void for_random_tables(unsigned seed, int count, const Check& check) {
  std::mt19937 random(seed);
  for (const TableClass in :
       {TableClass{1, 2}, {2, 1}, {2, 2}, {3, 2}, {2, 3}, {4, 2}, {2, 4}, {1, 8}, {8, 2}, {2, 8}}) {
    for (int i = 0; i < count; ++i) {
      const Table table = random_table(random, in);
      const std::size_t nodes = 1 + below(random, 150);
      INFO("seed ", seed, ": ", to_string(table), " on ", nodes, " nodes");
      check(table, nodes);
    }
  }
}

}  // namespace

TEST_CASE("the guarantee takes the largest L with 8 K^L <= N") {
  CHECK(mirror_guarantee(2, 15).moves == 0);
  CHECK(mirror_guarantee(2, 16).moves == 4);
  CHECK(mirror_guarantee(2, 1023).length == 6);
  CHECK(mirror_guarantee(2, 1024).moves == 7 * 256);
  CHECK(mirror_guarantee(3, 71).length == 1);
  CHECK(mirror_guarantee(3, 72).moves == 36);
  CHECK(mirror_guarantee(1, 1000).moves == mirror_guarantee(2, 1000).moves);
}

TEST_CASE("random tables of ten classes are held for the guaranteed moves") {
  constexpr std::uint64_t wanted = 20'000;
  int left = 0;
  for_random_tables(1, 300, [&](const Table& table, std::size_t nodes) {
    const MirrorResult result = mirror_and_cut(table, {.nodes = nodes, .wanted_moves = wanted});
    CHECK(result.placement.gadget.size() <= nodes);
    const Walk walked = walk(table, result.placement, wanted);
    if (walked.outcome == Outcome::loops || walked.outcome == Outcome::unfinished) return;
    ++left;
    CHECK(walked.moves > mirror_guarantee(table.states(), nodes).moves);
    CHECK(2 * result.placement.gadget.size() >= nodes);
    CHECK(admits_no_cut(Observed(table, result.placement, wanted), result.placement.start));
  });
  CHECK(left > 200);
}

TEST_CASE("each step is a mirror or a cut as the lemmas describe them") {
  constexpr std::uint64_t wanted = 500;
  std::set<Kind> kinds;
  for_random_tables(2, 60, [&](const Table& table, std::size_t nodes) {
    const MirrorResult result =
        mirror_and_cut(table, {.nodes = nodes, .wanted_moves = wanted, .keep_steps = true});
    REQUIRE(result.steps.back().placement == result.placement);
    CHECK(std::ranges::count(result.steps, Kind::mirror, &MirrorStep::kind) == result.mirrors);
    CHECK(std::ranges::count(result.steps, Kind::cut, &MirrorStep::kind) == result.cuts);
    for (std::size_t i = 1; i < result.steps.size(); ++i) {
      kinds.insert(result.steps[i].kind);
      check_step(table, result.steps[i - 1].placement, result.steps[i], wanted);
    }
  });
  CHECK(kinds == std::set{Kind::mirror, Kind::cut, Kind::trim});
}

TEST_CASE("wanting few moves does not lower the guarantee") {
  const Table rotor = parse_table("rotor");
  const MirrorResult result = mirror_and_cut(rotor, {.nodes = 1000, .wanted_moves = 1});
  CHECK(walk(rotor, result.placement).moves > 1500);
  CHECK(result.placement.gadget.size() < 100);
}

TEST_CASE("only an entry that the agent can reach must be defined") {
  CHECK(mirror_and_cut(parse_table("A10A01_------"), {.nodes = 9}).placement.gadget.size() == 9);
  CHECK_THROWS_AS((void)mirror_and_cut(parse_table("A10---_------"), {.nodes = 9}), InputError);
}

TEST_CASE("inspect tells the owner of an undecided table what still holds, and offers the mirror") {
  const std::string text = inspect_text({parse_table("A10A20B01_B21A00A00")});  // With no proof.
  CHECK(text.find("is undecided") != std::string::npos);
  CHECK(text.find("Ω(n log n)") != std::string::npos);
  CHECK(text.find("dualmem adversary A10A20B01_B21A00A00 --mirror") != std::string::npos);
}
