#include "present/coq/export.hpp"

#include <fmt/format.h>

#include <memory>
#include <sstream>

#include "census/census.hpp"
#include "census/whole/known.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "model/notation.hpp"
#include "present/text/json.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/ordered_map.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string target = "2x2";
  std::optional<std::string> out;
};

struct Lines {
  std::string text;
  std::map<std::string, std::uint64_t, std::less<>> by_kind;
};

/// The certificate of a class, or for `counts` that of the one-bit class with its potentials.
Lines enumerated(const std::string& target, const std::filesystem::path& scratch) {
  constexpr std::size_t max_bytes = 1U << 26U;
  const std::string name = target == "counts" ? "2x2" : target;
  const Plan plan{.table_class = {static_cast<unsigned>(name.front() - '0'),
                                  static_cast<unsigned>(name.back() - '0')},
                  .upper_bounds = target == "counts",
                  .threads = available_threads(),
                  .folder = scratch};
  const Census census = take_census(plan, ProgressLine("enumerating " + name).callback());
  Lines lines{read_text(census.file.value().string(), max_bytes), census.lines};
  std::filesystem::remove(census.file.value());
  std::filesystem::remove(scratch);
  return lines;
}

/// The traps and bouncers of whole one-bit algorithms. Coq has no rule for a bouncer of two legs,
/// and needs only the coefficient 1, which one leg reaches.
Lines lower_bounds_at_an_endpoint() {
  Lines lines;
  std::istringstream known(whole_one_bit_certificate());
  for (std::string name, claim; known >> name && std::getline(known >> std::ws, claim);) {
    const std::size_t slash = name.find('/');
    if (slash == std::string::npos || claim.starts_with("potential")) continue;
    const auto add = [&](const std::string& agent, const std::string& text) {
      lines.text += agent + " " + text + "\n";
      ++lines.by_kind[text.substr(0, text.find(' '))];
    };
    if (claim.find(" after ") == claim.rfind(" after ")) {
      add(name, claim);
      continue;
    }
    const Table table = parse_table(name.substr(0, slash));
    const EndpointRule partial = parse_endpoint_rule(name.substr(slash + 1), one_bit_class);
    EndpointBouncers search(table);
    for (const EndpointRule& rule : all_endpoint_rules(one_bit_class)) {
      if (!completes(rule.entries, partial.entries)) continue;
      const auto found = search.find(rule, Adversaries::short_words, Fraction(1));
      if (found) add(to_string(Agent(table, rule)), *found);
    }
  }
  return lines;
}

ExitCode run(const Arguments& arguments, bool json) {
  const std::string& target = arguments.target;
  const std::filesystem::path folder = arguments.out.value_or("");
  if (folder.empty()) throw InputError("--out: the folder's name is empty");
  Lines lines = target == "whole" ? lower_bounds_at_an_endpoint()
                                  : enumerated(target, folder / ".enumeration");
  const auto leaves = [&](const char* kind) { return lines.by_kind[kind]; };
  const bool is_class = std::isdigit(target.front()) != 0;
  std::vector<std::string> names;
  for (const CoqFile& file : export_to_coq(lines.text, is_class ? "class" + target : target)) {
    write_file(folder / file.name, file.text);
    names.push_back(file.name);
  }
  const std::string table_class = is_class ? target : "2x2";
  if (json) {
    print(json_line({{"class", table_class},
                     {"files", names},
                     {"traps", leaves("trap")},
                     {"bouncers", leaves("bouncer")},
                     {"returns", leaves("return")},
                     {"flows", leaves("flow")}}));
  } else {
    print(fmt::format(
        "Wrote {} traps, {} bouncers, {} returns and {} flows for class {} to {} files in {}.\n"
        "They prove nothing until Coq has checked them: scripts/prove {}\n",
        leaves("trap"), leaves("bouncer"), leaves("return"), leaves("flow"), table_class,
        names.size(), folder.string(), target));
  }
  return ExitCode::proved;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{"coq",
                 "Export a class's certificates as data for the Coq proof",
                 "dualmem coq 2x2 --out build/coq-data",
                 {{.name = "CLASS",
                   .value = &arguments->target,
                   .help = "States x symbols, or a theorem on one bit",
                   .choices = {"2x2", "3x2", "2x3", "counts", "whole"}},
                  {"--out", &arguments->out, "The folder for the .v files", true}},
                 [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
