#include "census/list/list.hpp"
#include "cli/options.hpp"
#include "present/text/census/census_report.hpp"

namespace dualmem::cli {
namespace {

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

struct ListTables : Command {
  const Number& states = add_number("--states", "The agent's states; 2 by default",
                                    {.least = 1, .most = max_small_names});
  const Number& symbols = add_number("--symbols", "A node's symbols; 2 by default",
                                     {.least = 1, .most = max_small_names});
  const Text& memory = add_memory(*this);
  const bool& whole = add_flag("--endpoints", "List whole one-bit algorithms, as TABLE/RULE");
  const Text& verdict =
      add_text("--verdict", "Only those with this verdict",
               {.choices = mapped(listed_verdicts, [](Verdict one) { return to_string(one); })});
  const Text& coefficient = add_text("--coefficient",
                                     "Only those whose worst case is proved to be C n² + O(n) "
                                     "moves; C may be a range: 1/2..1, ..1 or 1..",
                                     {.placeholder = "C"});
  const Text& below = add_text(
      "--below", "Only those that may beat C n²: no trap is known, and no lower bound of so much",
      {.placeholder = "C"});
  const bool& sort =
      add_flag("--sort", "Print the cheapest first: by the upper bound, and then the lower");
  const Text& matching =
      add_text("--matching", "Only the completions of this table, in which --- is an open entry",
               {.placeholder = "TABLE"});
  const bool& up_to_symmetry = add_flag(
      "--up-to-symmetry", "Only the first of the tables that are relabellings of one another");
  const List& stored =
      add_list("--from", "Read certificates (files, folders or -) instead of searching",
               {.placeholder = "PATH"});
  const bool& traps_first =
      add_flag("--traps-first",
               "Search each table for traps and adversaries as long as inspect does; slower");
  const Number& threads = add_threads_or_zero(*this);

  Query make_query() const {
    Query query{.states = static_cast<unsigned>(states.value_or(0)),
                .symbols = static_cast<unsigned>(symbols.value_or(0)),
                .memory = memory_of(memory),
                .whole = whole,
                .up_to_symmetry = up_to_symmetry,
                .traps_first = traps_first,
                .stored = stored,
                .threads = threads_for(*threads)};
    if (matching) query.matching = read_agent(*matching, std::nullopt, memory);
    if (verdict) query.verdict = parse_verdict(*verdict);
    if (coefficient) query.coefficient = parse_range(*coefficient);
    if (below) query.below = parse_coefficient("--below", *below);
    if (traps_first && !stored.empty()) {
      throw InputError("--traps-first is for a search, and --from reads a finished one");
    }
    return query;
  }

  ExitCode run() const override {
    const Query query = make_query();
    const Doubts doubts = print_matches(query, sort, json);
    flush_output();
    if (doubts.lacks_upper_bounds) {
      note(
          "--coefficient needs both bounds, and the certificate has no upper bounds; leave out "
          "--from to search for them, or make one with dualmem enumerate --upper-bounds");
    } else if (query.coefficient.most) {
      if (doubts.has_unknown_coefficient)
        note(query.coefficient.least == query.coefficient.most
                 ? "tables whose two bounds do not meet are left out"
                 : "tables whose proved bounds reach beyond the range are left out");
    } else if (doubts.has_unbounded && (query.verdict || query.coefficient.least || json)) {
      note(
          "here quadratic means at least quadratic: such a table may have a trap that the search "
          "has "
          "not met");
    }
    if (doubts.has_undecided) note("some tables are undecided; --verdict undecided lists them");
    if (doubts.missing_shards != 0) {
      note(fmt::format("the list is incomplete; missing shards: {}", doubts.missing_shards));
    }
    return doubts.is_incomplete() ? ExitCode::incomplete : ExitCode::proved;
  }
};

Registration<ListTables> command("list",
                                 "Print the tables that have a verdict, a cost or certain entries",
                                 "dualmem list --coefficient 3/2 | dualmem inspect -");

}  // namespace
}  // namespace dualmem::cli
