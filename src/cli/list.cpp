#include "census/list/list.hpp"

#include <fmt/format.h>

#include <map>
#include <memory>

#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "model/notation.hpp"
#include "present/text/census/list_report.hpp"
#include "support/error.hpp"
#include "support/ordered_map.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::optional<std::uint64_t> states;
  std::optional<std::uint64_t> symbols;
  std::optional<std::string> memory;
  std::optional<std::string> verdict;
  std::optional<std::string> coefficient;
  std::optional<std::string> below;
  bool sort = false;
  std::optional<std::string> matching;
  std::uint64_t threads = 0;
  Query query;
};

Query query_of(const Arguments& arguments) {
  Query query = arguments.query;
  if (arguments.matching)
    query.matching = read_agent(*arguments.matching, std::nullopt, arguments.memory);
  query.memory = memory_of(arguments.memory);
  query.states = static_cast<unsigned>(arguments.states.value_or(0));
  query.symbols = static_cast<unsigned>(arguments.symbols.value_or(0));
  if (arguments.verdict) query.verdict = parse_verdict(*arguments.verdict);
  if (arguments.coefficient) query.coefficient = parse_range(*arguments.coefficient);
  if (arguments.below) query.below = parse_coefficient("--below", *arguments.below);
  if (query.traps_first && !query.stored.empty()) {
    throw InputError("--traps-first is for a search, and --from reads a finished one");
  }
  query.threads =
      arguments.threads != 0 ? static_cast<unsigned>(arguments.threads) : available_threads();
  return query;
}

Doubts print_matches(const Query& query, bool sort, bool json) {
  constexpr std::size_t most_sorted_bytes = std::size_t{1} << 29U;
  std::map<CostRank, std::string> sorted;
  std::size_t sorted_bytes = 0;
  ProgressLine line("listing");
  const Progress show = line.callback();
  const Doubts doubts = list_matches(
      query,
      [&](const Agent& agent, const Accepted& found) {
        const std::string text = json ? listed_json(agent, found) : to_string(agent) + "\n";
        if (!sort) {
          line.make_way();
          return print(text);
        }
        sorted_bytes += text.size();
        if (sorted_bytes > most_sorted_bytes) {
          throw LimitReached("--sort holds at most 512 MiB; ask for fewer tables");
        }
        sorted[cost_rank(found)] += text;
      },
      [&](std::uint64_t done, std::uint64_t total) {
        flush_output();  // A rare match does not wait for the buffer to fill.
        if (show) show(done, total);
      });
  line.make_way();
  for (const auto& [rank, text] : sorted) print(text);
  return doubts;
}

ExitCode run(const Arguments& arguments, bool json) {
  const Query query = query_of(arguments);
  const Doubts doubts = print_matches(query, arguments.sort, json);
  flush_output();
  if (doubts.lacks_upper_bounds) {
    note(
        "--coefficient needs both bounds, and the certificate has no upper bounds; leave out "
        "--from "
        "to search for them, or make one with dualmem enumerate --upper-bounds");
  } else if (query.coefficient.most) {
    if (doubts.has_unknown_coefficient)
      note(query.coefficient.least == query.coefficient.most
               ? "tables whose two bounds do not meet are left out"
               : "tables whose proved bounds reach beyond the range are left out");
  } else if (doubts.has_unbounded && (query.verdict || query.coefficient.least || json)) {
    note(
        "here quadratic means at least quadratic: such a table may have a trap that the search has "
        "not met");
  }
  if (doubts.has_undecided) note("some tables are undecided; --verdict undecided lists them");
  if (doubts.missing_shards != 0) {
    note(fmt::format("the list is incomplete; missing shards: {}", doubts.missing_shards));
  }
  return doubts.is_incomplete() ? ExitCode::incomplete : ExitCode::proved;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  std::vector<std::string> words;
  words.reserve(listed_verdicts.size());
  for (const Verdict verdict : listed_verdicts) words.push_back(to_string(verdict));
  return Command{
      "list",
      "Print the tables that have a verdict, a cost or certain entries",
      "dualmem list --coefficient 3/2 | dualmem inspect -",
      {{"--states", &arguments->states, "The agent's states; 2 by default", false, 1,
        max_small_names},
       {"--symbols", &arguments->symbols, "A node's symbols; 2 by default", false, 1,
        max_small_names},
       memory_option(arguments->memory),
       {"--endpoints", &arguments->query.whole, "List whole one-bit algorithms, as TABLE/RULE"},
       {.name = "--verdict",
        .value = &arguments->verdict,
        .help = "Only those with this verdict",
        .choices = words},
       {.name = "--coefficient",
        .value = &arguments->coefficient,
        .help = "Only those whose worst case is proved to be C n² + O(n) moves; C may be a range: "
                "1/2..1, ..1 or 1..",
        .placeholder = "C"},
       {.name = "--below",
        .value = &arguments->below,
        .help = "Only those that may beat C n²: no trap is known, and no lower bound of so much",
        .placeholder = "C"},
       {"--sort", &arguments->sort,
        "Print the cheapest first: by the upper bound, and then the lower"},
       {.name = "--matching",
        .value = &arguments->matching,
        .help = "Only the completions of this table, in which --- is an open entry",
        .placeholder = "TABLE"},
       {"--up-to-symmetry", &arguments->query.up_to_symmetry,
        "Only the first of the tables that are relabellings of one another"},
       {.name = "--from",
        .value = &arguments->query.stored,
        .help = "Read certificates (files, folders or -) instead of searching",
        .placeholder = "PATH"},
       {"--traps-first", &arguments->query.traps_first,
        "Search each table for traps and adversaries as long as inspect does; slower"},
       {"--threads", &arguments->threads, "Threads to use; 0 for all cores", false, 0, 1024}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
