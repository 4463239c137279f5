#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <memory>

#include "atlas/atlas.hpp"
#include "cli/console.hpp"
#include "cli/table_input.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string out = "atlas.html";
  std::vector<std::string> with;
};

ExitCode run(const Arguments& arguments, bool json) {
  const std::string& out = arguments.out;
  if (out.empty()) throw InputError("--out: name a file, or - for standard output");
  if (out == "-" && json) throw InputError("--json and --out - would share standard output");
  std::vector<Contender> own;
  for (const std::string& given : arguments.with) {
    if (std::error_code missing; std::filesystem::equivalent(given, out, missing)) {
      throw InputError("--out: the page would replace the program " + quote(given));
    }
    own.push_back({given, read_subject(given, {})});
    if (own.back().subject.agent.endpoints) continue;
    throw InputError("--with: " + quote(given) + " needs an endpoint rule, as in X/A0A1_B0B1");
  }
  Json data{{"programs", atlas_programs(own, ProgressLine("comparing").callback())}};
  data.update(atlas_data());
  const std::string page = atlas_page(data);
  const Json& tables = data["tables"];
  const auto undecided = std::count_if(tables.begin(), tables.end(), [](const Json& table) {
    return table["verdict"] == "undecided";
  });
  if (out == "-") {
    print(page);
  } else {
    write_file(out, page);
    print(json ? json_line({{"file", out},
                            {"bytes", page.size()},
                            {"tables", tables.size()},
                            {"undecided", undecided}})
               : fmt::format("Wrote {}: {} tables in {} kB.\n"
                             "Open it in a browser; it needs no network.{}\n",
                             out, tables.size(), page.size() / 1000,
                             own.empty() ? "" : " Yours are under Programs."));
  }
  return undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{"report",
                 "Write the atlas: one page that shows every table, its walk and its proof",
                 "dualmem report --out atlas.html",
                 {{"--out", &arguments->out, "The HTML file to write; - is standard output"},
                  {.name = "--with",
                   .value = &arguments->with,
                   .help = "Add a .lua program, or TABLE/RULE, with its walks and its cost",
                   .placeholder = "FILE"}},
                 [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
