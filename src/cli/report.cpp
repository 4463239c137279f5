#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <memory>

#include "atlas/atlas.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "model/notation.hpp"
#include "search/adversaries/witness.hpp"
#include "search/adversaries/worst.hpp"
#include "search/flow/flow_walk.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"

namespace dualmem::cli {
namespace {

/// Each further node about triples the time that the search takes.
constexpr std::size_t most_worst_nodes = 9;

/// Relabellings share a search, which `worst` keeps for the first of them.
Exhibit exhibit(const AgentVerdict& verdict, std::map<Table, std::vector<Placement>>& worst) {
  const Relabelling to_first = relabelling_to_first(verdict.agent.table);
  const Table first = relabel(verdict.agent.table, to_first);
  const auto* trap = verdict.trap();
  std::vector<Placement>& found = worst[first];
  while (found.size() < (trap != nullptr ? trap->gadget.size() - 1 : most_worst_nodes)) {
    found.push_back(find_worst(first, found.size() + 1));
  }
  Exhibit shown{.verdict = verdict};
  for (const Placement& slowest : found) {
    const Placement own{relabel(slowest.gadget, inverse(to_first)), slowest.start};
    shown.slowest.push_back({own, walk(verdict.agent.table, own).moves});
  }
  if (const auto* bouncer = std::get_if<Bouncer>(&verdict.proof.lower)) {
    shown.phase = explain_phase(verdict.agent.table, *bouncer);
  }
  return shown;
}

/// A kind's example has no trap of its own, and a name, if any of that kind has.
void add_whole_algorithms(Atlas& atlas) {
  const auto has_trap = [&atlas](const Table& table) {
    return atlas.tables[table_number(table)].verdict.accepted.verdict == Verdict::looping;
  };
  const auto interest = [&](const Table& table) {
    return has_trap(table) ? 0 : name_of(table) ? 2 : 1;
  };
  std::vector<WholeKind>& kinds = atlas.whole_kinds;
  for_each_whole_one_bit([&](const Agent& agent, const Accepted& summary) {
    auto kind = std::ranges::find_if(kinds, [&summary](const WholeKind& known) {
      const auto& [verdict, lower, upper, bound] = known.summary;
      return verdict == summary.verdict && lower == summary.lower && upper == summary.upper;
    });
    if (kind == kinds.end()) kind = kinds.insert(kind, {summary, agent});
    ++kind->algorithms;
    if (has_trap(agent.table)) return;
    if (interest(agent.table) > interest(kind->example.table)) kind->example = agent;
    atlas.kinds_by_rule[agent.table].push_back(static_cast<std::size_t>(kind - kinds.begin()));
  });
}

Atlas gather() {
  const std::vector<AgentVerdict> verdicts = one_bit_verdicts();
  const Table counter = parse_table("A10B01_C11A00_A00A00");
  const auto word = [&](const char* text) { return parse_gadget(text, counter.symbols()); };
  std::map<Table, std::vector<Placement>> worst;
  Atlas atlas{.replay = paper::replay(paper::paper_proof(), verdicts),
              .counter = exhibit(verdict_of(counter), worst),
              .counter_adversary = {word("0R1L0L"), word("1R"), word("0R1R0L")}};
  for (const AgentVerdict& verdict : verdicts) atlas.tables.push_back(exhibit(verdict, worst));
  for (std::size_t nodes = 6; nodes <= 36; nodes += 6) {
    const Placement visited = first_visited(counter, atlas.counter_adversary, nodes, 1'000'000);
    atlas.counter_walks.push_back({visited, walk(counter, visited).moves});
  }
  add_whole_algorithms(atlas);
  for (const Table& table : {parse_table("Y"), parse_table("X"), parse_table("rotor"), counter}) {
    const MirrorOptions options{.nodes = 8, .keep_steps = true};
    atlas.mirrors.push_back({table, options.nodes, mirror_and_cut(table, options).steps});
  }
  for (const char* name : {"rotor", "A10A20B20B31_B10A31A01B01", "A10A21B00B10_A00B21B31A31"}) {
    const Table table = parse_table(name);
    if (const std::optional<Flow> flow = flow_of(table)) {
      atlas.flows.push_back({table, {*flow}, accept(table, {*flow})});
    }
  }
  return atlas;
}

ExitCode write_atlas(const std::string& out, bool json) {
  if (out.empty()) throw InputError("--out: name a file, or - for standard output");
  if (out == "-" && json) throw InputError("--json and --out - would share standard output");
  const Atlas atlas = gather();
  const std::string page = atlas_page(atlas);
  const auto undecided =
      std::ranges::count(atlas.tables, Verdict::undecided,
                         [](const Exhibit& one) { return one.verdict.accepted.verdict; });
  if (out == "-") {
    print(page);
  } else {
    write_file(out, page);
    print(json ? json_line({{"file", out},
                            {"bytes", page.size()},
                            {"tables", atlas.tables.size()},
                            {"undecided", undecided}})
               : fmt::format("Wrote {}: {} tables in {} kB.\n"
                             "Open it in a browser; it needs no network.\n",
                             out, atlas.tables.size(), page.size() / 1000));
  }
  return undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
}

struct Report : Command {
  const Text& out =
      add_text("--out", "The HTML file to write; - is standard output", {}, "atlas.html");

  ExitCode run() const override { return write_atlas(*out, json); }
};

Registration<Report> command(
    "report", "Write the atlas: one page that shows every table, its walk and its proof",
    "dualmem report --out atlas.html");

}  // namespace
}  // namespace dualmem::cli
