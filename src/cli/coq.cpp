#include "present/coq/export.hpp"

#include <fmt/format.h>

#include <memory>

#include "census/census.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "present/text/json.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/ordered_map.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table_class = "2x2";
  std::optional<std::string> out;
};

/// `name` is one of the command's choices.
Census enumerate_class(const std::string& name, const std::filesystem::path& folder) {
  const Plan plan{.table_class = {static_cast<unsigned>(name.front() - '0'),
                                  static_cast<unsigned>(name.back() - '0')},
                  .threads = available_threads(),
                  .folder = folder};
  return take_census(plan, ProgressLine("enumerating " + name).callback());
}

/// Reads a file, and removes it with the folder that was made for it.
std::string take_text(const std::filesystem::path& file) {
  constexpr std::size_t max_bytes = 1U << 26U;
  std::string text = read_text(file.string(), max_bytes);
  std::filesystem::remove(file);
  std::filesystem::remove(file.parent_path());
  return text;
}

ExitCode run(const Arguments& arguments, bool json) {
  const std::filesystem::path folder = arguments.out.value_or("");
  if (folder.empty()) throw InputError("--out: the folder's name is empty");
  const Census census = enumerate_class(arguments.table_class, folder / ".enumeration");
  const std::string certificate = take_text(census.file.value());
  const auto leaves = [&](const char* kind) { return census.lines.at(kind); };
  std::vector<std::string> names;
  for (const CoqFile& file : export_to_coq(certificate)) {
    write_file(folder / file.name, file.text);
    names.push_back(file.name);
  }
  if (json) {
    print(json_line({{"class", arguments.table_class},
                     {"files", names},
                     {"traps", leaves("trap")},
                     {"bouncers", leaves("bouncer")},
                     {"returns", leaves("return")},
                     {"flows", leaves("flow")}}));
  } else {
    print(fmt::format(
        "Wrote {} traps, {} bouncers, {} returns and {} flows for class {} to {} files in {}.\n"
        "They prove nothing until Coq has checked them: scripts/prove {}\n",
        leaves("trap"), leaves("bouncer"), leaves("return"), leaves("flow"), arguments.table_class,
        names.size(), folder.string(), arguments.table_class));
  }
  return ExitCode::proved;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{"coq",
                 "Export a class's certificates as data for the Coq proof",
                 "dualmem coq 2x2 --out build/coq-data",
                 {{.name = "CLASS",
                   .value = &arguments->table_class,
                   .help = "States x symbols",
                   .choices = {"2x2", "3x2", "2x3"}},
                  {"--out", &arguments->out, "The folder for the .v files", true}},
                 [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
