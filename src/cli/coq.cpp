#include "census/census.hpp"
#include "census/known.hpp"
#include "check/syntax.hpp"
#include "cli/options.hpp"
#include "present/coq/export.hpp"
#include "search/bouncer/endpoint.hpp"

namespace dualmem::cli {
namespace {

/// `name` is that of a class.
std::string enumerated(const std::string& name, const std::filesystem::path& scratch) {
  constexpr std::size_t max_bytes = 1U << 26U;
  const Plan plan{.table_class = {static_cast<unsigned>(name.front() - '0'),
                                  static_cast<unsigned>(name.back() - '0')},
                  .threads = available_threads(),
                  .folder = scratch};
  const auto file = take_census(plan, ProgressLine("enumerating " + name).callback()).file.value();
  std::string text = read_text(file.string(), max_bytes);
  std::filesystem::remove(file);
  std::filesystem::remove(scratch);
  return text;
}

/// The traps and bouncers of whole one-bit algorithms. Coq has no rule for a bouncer of two legs,
/// and needs only the coefficient 1, which one leg reaches.
std::string lower_bounds_at_an_endpoint() {
  std::string text;
  for (std::string_view claim : check::items(one_bit_certificate(true), '\n')) {
    const std::string_view name = check::cut(claim, ' ');
    if (name.find('/') == std::string_view::npos || claim.starts_with("potential")) continue;
    const Agent partial = parse_agent(name);
    const Certificate lower = parse_claim(claim).lower;
    if (!std::holds_alternative<TwoLegs>(lower)) {
      text += leaf_line(partial, lower) + "\n";
      continue;
    }
    EndpointBouncers search;
    for (const auto& rule : all_endpoint_rules(one_bit_class)) {
      const Agent agent(partial.table, rule);
      if (!completes(agent, partial)) continue;
      const Certificate leg = search.find(agent, Adversaries::short_words, Fraction(1));
      if (std::holds_alternative<Bouncer>(leg)) text += leaf_line(agent, leg) + "\n";
    }
  }
  return text;
}

std::string text_for(const std::string& target, const std::filesystem::path& folder) {
  if (target == "counts") return std::string(one_bit_certificate(false));
  if (target == "whole") return lower_bounds_at_an_endpoint();
  return enumerated(target, folder / ".enumeration");
}

struct Coq : Command {
  const Text& given = add_text("CLASS", "States x symbols, or a theorem on one bit",
                               {.choices = {"2x2", "3x2", "2x3", "counts", "whole"}}, "2x2");
  const Text& out = add_text("--out", "The folder for the .v files", {.required = true});

  ExitCode run() const override {
    const std::string& target = *given;
    const std::filesystem::path folder = *out;
    if (folder.empty()) throw InputError("--out: the folder's name is empty");
    const std::string text = text_for(target, folder);
    const auto leaves = [lines = check::items(text, '\n')](const std::string& kind) {
      return std::ranges::count_if(lines, [&](std::string_view line) {
        return line.find(kind + " ") != std::string_view::npos;
      });
    };
    const bool is_class = std::isdigit(target.front()) != 0;
    std::vector<std::string> names;
    for (const CoqFile& file : export_to_coq(text, is_class ? "class" + target : target)) {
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
};

Registration<Coq> command("coq", "Export a class's certificates as data for the Coq proof",
                          "dualmem coq 2x2 --out build/coq-data");

}  // namespace
}  // namespace dualmem::cli
