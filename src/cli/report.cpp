#include <algorithm>
#include <filesystem>

#include "atlas/atlas.hpp"
#include "cli/options.hpp"

namespace dualmem::cli {
namespace {

struct Report : Command {
  const Text& out =
      add_text("--out", "The HTML file to write; - is standard output", {}, "atlas.html");
  const List& with =
      add_list("--with",
               "Add a .lua program, or TABLE/RULE, with its walks and its cost; repeat it for more",
               {.placeholder = "FILE"});

  std::vector<Contender> read_programs() const {
    std::vector<Contender> programs;
    for (const std::string& given : with) {
      if (std::error_code missing; std::filesystem::equivalent(given, *out, missing)) {
        throw InputError("--out: the page would replace the program {}", quote(given));
      }
      programs.push_back({given, read_subject(given, {}, {})});
      if (programs.back().subject.agent.endpoints) continue;
      throw InputError("--with: {} needs an endpoint rule, as in X/A0A1_B0B1", quote(given));
    }
    return programs;
  }

  ExitCode run() const override {
    if (out->empty()) throw InputError("--out: name a file, or - for standard output");
    if (out == "-" && json) throw InputError("--json and --out - would share standard output");
    const std::vector<Contender> own = read_programs();
    Json data{{"programs", atlas_programs(own, ProgressLine("comparing").callback())}};
    data.update(atlas_data());
    const std::string page = atlas_page(data);
    const Json& tables = data["tables"];
    const auto is_open = [](const Json& table) { return table["verdict"] == "undecided"; };
    const auto undecided = std::count_if(tables.begin(), tables.end(), is_open);
    if (out == "-") {
      print(page);
    } else {
      write_file(*out, page);
      print(json ? json_line({{"file", *out},
                              {"bytes", page.size()},
                              {"tables", tables.size()},
                              {"undecided", undecided}})
                 : fmt::format("Wrote {}: {} tables in {} kB.\n"
                               "Open it in a browser; it needs no network.{}\n",
                               *out, tables.size(), page.size() / 1000,
                               own.empty() ? "" : " Yours are under Programs."));
    }
    return undecided == 0 ? ExitCode::proved : ExitCode::incomplete;
  }
};

Registration<Report> command(
    "report", "Write the atlas: one page that shows every table, its walk and its proof",
    "dualmem report --out atlas.html");

}  // namespace
}  // namespace dualmem::cli
