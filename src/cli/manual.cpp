#include "cli/help/guide.hpp"

namespace dualmem::cli {
namespace {

/// By their paths below `share`, where man and the shells look for them.
std::map<std::string, std::string> make_files(const Text& checker_help) {
  std::map<std::string, std::string> files{
      {"man/man1/dualmem.1", manual_page()},
      {"bash-completion/completions/dualmem", bash_completion()},
      {"zsh/site-functions/_dualmem", zsh_completion()}};
  for (const auto& [name, topic] : commands()) {
    files[fmt::format("man/man1/dualmem-{}.1", name)] = manual_page(*topic);
  }
  if (!checker_help) return files;
  const std::string help = read_text(*checker_help, std::size_t{1} << 16);
  const Topic checker = checker_topic(help);
  files["man/man1/dualmem-check.1"] = checker_manual_page(checker, help);
  files["bash-completion/completions/dualmem-check"] = bash_completion(checker);
  files["zsh/site-functions/_dualmem-check"] = zsh_completion(checker);
  return files;
}

struct Manual : Command {
  const Text& out = add_text("--out", "The folder that gets man, bash-completion and zsh",
                             {.required = true, .placeholder = "DIR"});
  const Text& checker_help = add_text(
      "--checker-help", "The output of dualmem-check --help, or -, to cover that program too",
      {.placeholder = "FILE"});

  ExitCode run() const override {
    if (out->empty()) throw InputError("--out: name a folder");
    List written;
    for (const auto& [path, text] : make_files(checker_help)) {
      written.push_back(std::filesystem::path(*out) / path);
      write_file(written.back(), text);
    }
    print(json ? json_line({{"files", written}})
               : fmt::format("Wrote {} files below {}.\n", written.size(), *out));
    return ExitCode::proved;
  }
};

Registration<Manual> command("manual", "Write the manual pages, and completion for bash and zsh",
                             "dualmem manual --out ~/.local/share");

}  // namespace
}  // namespace dualmem::cli
