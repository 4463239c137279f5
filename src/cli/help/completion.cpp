// Completion scripts. They are plain tables, and start no program while the user types.
#include "cli/help/guide.hpp"
#include "model/notation.hpp"

namespace dualmem::cli {
namespace {

/// The values that a shell may offer.
List words_for(const Option& option) {
  if (option.name != "TABLE") return option.choices;
  return mapped(named_tables(), [](const NamedTable& named) { return std::string(named.name); });
}

bool may_be_file(const Option& option) {
  const bool is_text = option.repeats() || std::holds_alternative<Text>(option.value);
  return is_text && (option.choices.empty() || option.or_program);
}

std::string bash_case(const std::string& pattern, const List& words, bool files) {
  return fmt::format("    {}) words='{}'{} ;;\n", pattern, joined(words, " "),
                     files ? " files=1" : "");
}

/// Patterns for `first argument:word before:word so far`.
std::string bash_cases(const Topic& topic, const std::string& command) {
  std::string values;
  std::string first_argument;
  std::string arguments;
  List options;
  for (const Option& one : topic.options) {
    if (!one.is_positional()) {
      options.push_back(one.name);
      if (one.placeholder.empty()) continue;
      values +=
          bash_case(fmt::format("{}:{}:*", command, one.name), words_for(one), may_be_file(one));
    } else if (!may_be_file(one)) {
      first_argument = bash_case(fmt::format("{0}:{0}:*", command), words_for(one), false);
    } else {
      arguments = bash_case(command + ":*", words_for(one), true);
    }
  }
  const bool takes_arguments = !arguments.empty();
  return values + bash_case(command + ":*:-*", options, false) + first_argument +
         (takes_arguments ? arguments : bash_case(command + ":*", options, false));
}

std::string bash_script(std::string_view program, std::string_view cases) {
  return fmt::format(R"script(# shellcheck shell=bash
_{0}() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD-1]}} first='' words='' files=''
  ((COMP_CWORD == 1)) || first=${{COMP_WORDS[1]}}
  case $first:$before:$word in
{1}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word"; [[ -z $files ]] || compgen -f -- "$word")
}}
complete -o filenames -F _{0} {0}
)script",
                     program, cases);
}

/// For the inside of a quoted specification of _arguments.
std::string zsh_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '[' || c == ']' || c == ':' || c == '\\') escaped += '\\';
    escaped += c == '\'' ? std::string("'\\''") : std::string(1, c);
  }
  return escaped;
}

std::string zsh_action(const Option& one) {
  const std::string words = fmt::format("({})", joined(words_for(one), " "));
  if (!may_be_file(one)) return words_for(one).empty() ? " " : words;
  if (words_for(one).empty()) return "_files";
  return fmt::format(R"(_alternative "names\:name\:{}" "files\:file\:_files")", words);
}

std::string zsh_arguments(const Topic& topic) {
  std::string call = "_arguments";
  for (const Option& one : topic.options) {
    std::string specification = fmt::format("{}[{}]", one.name, zsh_text(one.help));
    if (one.is_positional()) {
      specification = fmt::format("{}:{}:{}", one.repeats() ? "*" : "", one.name, zsh_action(one));
    } else if (!one.placeholder.empty()) {
      specification += fmt::format(":{}:{}", one.placeholder, zsh_action(one));
    }
    call += " \\\n    '" + specification + "'";
  }
  return call;
}

}  // namespace

std::string bash_completion() {
  std::string cases;
  List words{"--help", "--version"};
  for (const Group& group : groups()) {
    for (const Topic* topic : group.topics) {
      words.push_back(topic->name);
      cases += bash_cases(*topic, topic->name);
    }
  }
  return bash_script("dualmem", bash_case(":*", words, false) + cases);
}

std::string bash_completion(const Topic& program) {
  return bash_script(program.name, bash_cases(program, "*"));
}

std::string zsh_completion() {
  std::string commands;
  std::string cases;
  for (const Group& group : groups()) {
    for (const Topic* topic : group.topics) {
      commands += fmt::format("    '{}:{}'\n", topic->name, zsh_text(topic->summary));
      cases += fmt::format("  {}) {} ;;\n", topic->name, zsh_arguments(*topic));
    }
  }
  return fmt::format(R"(#compdef dualmem
if ((CURRENT == 2)); then
  local -a subcommands=(
{}  )
  _describe command subcommands || _arguments --help --version
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)",
                     commands, cases);
}

std::string zsh_completion(const Topic& program) {
  return fmt::format("#compdef {}\n{}\n", program.name, zsh_arguments(program));
}

}  // namespace dualmem::cli
