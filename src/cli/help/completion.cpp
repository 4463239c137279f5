// Completion scripts. They are plain tables, and start no program while the user types.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/help/guide.hpp"

namespace dualmem::cli {
namespace {

std::string bash_case(const std::string& pattern, const std::vector<std::string>& words,
                      bool files) {
  return fmt::format("    {}) words='{}'{} ;;\n", pattern, fmt::join(words, " "),
                     files ? " files=1" : "");
}

/// Patterns for `first argument:word before:word so far`.
std::string bash_cases(const Topic& topic, const std::string& command) {
  std::string values;
  std::string first_argument;
  std::string arguments;
  std::vector<std::string> options;
  for (const Parameter& one : topic.parameters) {
    if (!one.is_positional()) {
      options.push_back(one.name);
      if (one.value.empty()) continue;
      values += bash_case(fmt::format("{}:{}:*", command, one.name), one.words, one.may_be_file);
    } else if (!one.may_be_file) {
      first_argument = bash_case(fmt::format("{0}:{0}:*", command), one.words, false);
    } else {
      arguments = bash_case(command + ":*", one.words, true);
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

std::string zsh_action(const Parameter& one) {
  const std::string words = fmt::format("({})", fmt::join(one.words, " "));
  if (!one.may_be_file) return one.words.empty() ? " " : words;
  if (one.words.empty()) return "_files";
  return fmt::format(R"(_alternative "names\:name\:{}" "files\:file\:_files")", words);
}

std::string zsh_arguments(const Topic& topic) {
  std::string call = "_arguments";
  for (const Parameter& one : topic.parameters) {
    std::string specification = fmt::format("{}[{}]", one.name, zsh_text(one.help));
    if (one.is_positional()) {
      specification = fmt::format("{}:{}:{}", one.repeats ? "*" : "", one.name, zsh_action(one));
    } else if (!one.value.empty()) {
      specification += fmt::format(":{}:{}", one.value, zsh_action(one));
    }
    call += " \\\n    '" + specification + "'";
  }
  return call;
}

}  // namespace

std::string bash_completion(const Guide& guide) {
  std::string cases;
  std::vector<std::string> commands{"--help", "--version"};
  for (const Group& group : guide) {
    for (const Topic& topic : group.topics) {
      commands.push_back(topic.name);
      cases += bash_cases(topic, topic.name);
    }
  }
  return bash_script("dualmem", bash_case(":*", commands, false) + cases);
}

std::string bash_completion(const Topic& program) {
  return bash_script(program.name, bash_cases(program, "*"));
}

std::string zsh_completion(const Guide& guide) {
  std::string commands;
  std::string cases;
  for (const Group& group : guide) {
    for (const Topic& topic : group.topics) {
      commands += fmt::format("    '{}:{}'\n", topic.name, zsh_text(topic.summary));
      cases += fmt::format("  {}) {} ;;\n", topic.name, zsh_arguments(topic));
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
