#include <fmt/format.h>

#include <filesystem>
#include <map>
#include <memory>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/help/guide.hpp"
#include "present/text/json.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string out;
  std::optional<std::string> checker_help;
};

/// By their paths below `share`, where man and the shells look for them.
std::map<std::string, std::string> make_files(const Arguments& arguments) {
  const Guide guide = make_guide();
  std::map<std::string, std::string> files{
      {"man/man1/dualmem.1", manual_page(guide)},
      {"bash-completion/completions/dualmem", bash_completion(guide)},
      {"zsh/site-functions/_dualmem", zsh_completion(guide)}};
  Topic check;
  for (const Group& group : guide) {
    for (const Topic& topic : group.topics) {
      if (topic.name == "check") check = topic;
      files[fmt::format("man/man1/dualmem-{}.1", topic.name)] = manual_page(topic);
    }
  }
  if (!arguments.checker_help) return files;
  const std::string help = read_text(*arguments.checker_help, std::size_t{1} << 16);
  const Topic checker = checker_topic(help);
  files["man/man1/dualmem-check.1"] = checker_manual_page(checker, help, check);
  files["bash-completion/completions/dualmem-check"] = bash_completion(checker);
  files["zsh/site-functions/_dualmem-check"] = zsh_completion(checker);
  return files;
}

ExitCode run(const Arguments& arguments, bool json) {
  if (arguments.out.empty()) throw InputError("--out: name a folder");
  std::vector<std::string> written;
  for (const auto& [name, text] : make_files(arguments)) {
    written.push_back(std::filesystem::path(arguments.out) / name);
    write_file(written.back(), text);
  }
  print(json ? json_line({{"files", written}})
             : fmt::format("Wrote {} files below {}.\n", written.size(), arguments.out));
  return ExitCode::proved;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{"manual",
                 "Write the manual pages, and completion for bash and zsh",
                 "dualmem manual --out ~/.local/share",
                 {{.name = "--out",
                   .value = &arguments->out,
                   .help = "The folder that gets man, bash-completion and zsh",
                   .required = true,
                   .placeholder = "DIR"},
                  {.name = "--checker-help",
                   .value = &arguments->checker_help,
                   .help = "The output of dualmem-check --help, or -, to cover that program too",
                   .placeholder = "FILE"}},
                 [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
