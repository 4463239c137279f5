// Binds the registered commands to CLI11, and runs one.
#include <CLI/CLI.hpp>

#include "cli/help/guide.hpp"
#include "program/lua/load.hpp"

namespace dualmem::cli {
namespace {

/// Decimal digits only: CLI11's own conversion would read 010 as 8 and wrap -1 around.
std::uint64_t parse_number(const Option& option, const std::string& text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string::npos) {
    throw InputError("{}: {} is not a whole number of {} or more", option.name, quote(text),
                     option.least);
  }
  const std::optional<std::uint64_t> number = whole_number(text);
  if (!number || *number < option.least || *number > option.most) {
    throw InputError("{}: {} is outside the limits, {} to {}", option.name, quote(text),
                     option.least, option.most);
  }
  return *number;
}

std::string parse_word(const Option& option, const std::string& text) {
  if (option.choices.empty() || (option.or_program && program::is_program_file(text))) return text;
  for (const std::string& choice : option.choices) {
    if (to_lower(choice) == to_lower(text)) return choice;
  }
  throw InputError("{}: {} is not {}", option.name, quote(text), option.list_choices());
}

void bind_option(CLI::App& app, Option& option) {
  const auto store = [&option](const std::string& text) {
    if (auto* word = std::get_if<Text>(&option.value)) *word = parse_word(option, text);
    if (auto* number = std::get_if<Number>(&option.value)) *number = parse_number(option, text);
  };
  if (bool* flag = std::get_if<bool>(&option.value)) {
    app.add_flag(option.name, *flag);
  } else if (List* list = std::get_if<List>(&option.value)) {
    app.add_option(option.name, *list)->required(option.required);
  } else {
    app.add_option_function<std::string>(option.name, store)->required(option.required);
  }
}

/// Null for no word, and for `help`.
Command* command_named(const std::string& word) {
  if (word.empty() || word == "help") return nullptr;
  if (commands().contains(word)) return commands().at(word);
  const List names = mapped(commands(), [](const auto& entry) { return entry.first; });
  throw InputError("{} is not a command; the commands are {}", quote(word), joined(names, ", "));
}

ExitCode answer(const std::string& text) {
  print(text);
  return ExitCode::proved;
}

ExitCode dispatch(int argc, char** argv) {
  const auto word = [&](int i) {
    return std::string(i < argc && argv[i][0] != '-' ? argv[i] : "");
  };
  if (word(1) == "help") return answer(help_text(command_named(word(2))));
  const Command* chosen = command_named(word(1));
  CLI::App app;
  app.set_version_flag("--version", "dualmem " DUALMEM_VERSION);
  app.require_subcommand(1);
  for (const auto& [name, command] : commands()) {
    CLI::App& sub = *app.add_subcommand(name);
    sub.preparse_callback([&chosen, met = command](std::size_t) { chosen = met; });
    sub.add_flag("--json", command->json);
    for (Option& option : command->options) {
      if (option.name != "--json" && option.name != "--help") bind_option(sub, option);
    }
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& request) {
    return answer(fmt::format("{}\n", request.what()));
  } catch (const CLI::Success&) {
    return answer(help_text(chosen));
  } catch (const CLI::ParseError& error) {
    throw InputError("{}; see dualmem {}--help", error.what(),
                     chosen != nullptr ? chosen->name + " " : "");
  }
  return chosen->run();
}

ExitCode run_program(int argc, char** argv) {
  try {
    const ExitCode code = dispatch(argc, argv);
    flush_output();
    return code;
  } catch (...) {
    return report_failure();
  }
}

}  // namespace
}  // namespace dualmem::cli

int main(int argc, char** argv) { return static_cast<int>(dualmem::cli::run_program(argc, argv)); }
