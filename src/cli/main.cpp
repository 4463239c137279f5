// Binds the registered commands to CLI11, and runs one.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/failure.hpp"
#include "cli/help/guide.hpp"
#include "program/lua/load.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

/// Decimal digits only: CLI11's own conversion would read 010 as 8 and wrap -1 around.
std::uint64_t parse_number(const Option& option, const std::string& text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string::npos) {
    throw InputError(fmt::format("{}: {} is not a whole number of {} or more", option.name,
                                 quote(text), option.least));
  }
  const std::optional<std::uint64_t> number = whole_number(text);
  if (!number || *number < option.least || *number > option.most) {
    throw InputError(fmt::format("{}: {} is outside the limits, {} to {}", option.name, quote(text),
                                 option.least, option.most));
  }
  return *number;
}

std::string parse_word(const Option& option, const std::string& text) {
  if (option.choices.empty() || (option.or_program && program::is_program_file(text))) return text;
  for (const std::string& choice : option.choices) {
    if (to_lower(choice) == to_lower(text)) return choice;
  }
  throw InputError(fmt::format("{}: {} is not one of {}{}", option.name, quote(text),
                               fmt::join(option.choices, ", "),
                               option.or_program ? ", or a .lua file" : ""));
}

template <typename Value>
void bind_value(CLI::App& app, const Option& option, Value* value) {
  if constexpr (std::is_same_v<Value, bool>) {
    app.add_flag(option.name, *value);
  } else if constexpr (std::is_same_v<Value, std::vector<std::string>>) {
    app.add_option(option.name, *value)->required(option.required);
  } else {
    constexpr bool is_text = std::is_assignable_v<Value&, std::string>;
    const auto store = [&option, value](const std::string& text) {
      if constexpr (is_text) {
        *value = parse_word(option, text);
      } else {
        *value = parse_number(option, text);
      }
    };
    app.add_option_function<std::string>(option.name, store)->required(option.required);
  }
}

void refuse_unknown_command(const std::vector<Command>& commands, const std::string& word) {
  std::vector<std::string> names;
  for (const Command& command : commands) {
    if (command.name == word) return;
    names.push_back(command.name);
  }
  std::sort(names.begin(), names.end());
  throw InputError(
      fmt::format("{} is not a command; the commands are {}", quote(word), fmt::join(names, ", ")));
}

std::string help_on(const std::string& command) {
  const Guide guide = make_guide();
  for (const Group& group : guide) {
    for (const Topic& topic : group.topics) {
      if (topic.name == command) return help_text(topic);
    }
  }
  return help_text(guide);
}

ExitCode dispatch(int argc, char** argv) {
  CLI::App app;
  app.set_version_flag("--version", "dualmem " DUALMEM_VERSION);
  app.require_subcommand(1);
  const std::vector<Command> commands = registered_commands();
  const auto word = [&](int i) {
    return std::string(i < argc && argv[i][0] != '-' ? argv[i] : "");
  };
  const bool asks_for_help = word(1) == "help";
  const std::string named = word(asks_for_help ? 2 : 1);
  if (!named.empty() && named != "help") refuse_unknown_command(commands, named);
  if (asks_for_help) {
    print(help_on(named));
    return ExitCode::proved;
  }
  bool json = false;
  for (const Command& command : commands) {
    CLI::App& sub = *app.add_subcommand(command.name);
    for (const Option& option : command.options) {
      std::visit([&](auto* value) { bind_value(sub, option, value); }, option.value);
    }
    sub.add_flag("--json", json);
  }
  const auto chosen = [&] {
    return app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name();
  };
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& request) {
    print(fmt::format("{}\n", request.what()));
    return ExitCode::proved;
  } catch (const CLI::Success&) {
    print(help_on(chosen()));
    return ExitCode::proved;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}; see dualmem {}--help", error.what(),
                                 chosen().empty() ? "" : chosen() + " "));
  }
  const auto is_chosen = [&](const Command& command) { return app.got_subcommand(command.name); };
  return std::find_if(commands.begin(), commands.end(), is_chosen)->run(json);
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
