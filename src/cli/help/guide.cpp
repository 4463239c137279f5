#include "cli/help/guide.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "cli/command.hpp"
#include "model/notation.hpp"
#include "present/text/paragraph.hpp"
#include "support/error.hpp"

namespace dualmem::cli {
namespace {

struct Outline {
  std::string title;
  std::vector<std::string> commands;
};

/// The last group also takes the commands that are not named here.
std::vector<Outline> outline() {
  return {
      {"One algorithm", {"inspect", "run", "adversary", "worst", "compare", "figure", "compile"}},
      {"A whole class of algorithms", {"enumerate", "list", "check", "report", "coq"}},
      {"The paper's proof, and its algorithms for trees", {"paper", "explore", "trees"}},
      {"Other", {}}};
}

template <typename... Values>
bool holds(const Option& option) {
  return (std::holds_alternative<Values*>(option.value) || ...);
}

std::string default_of(const Option& option) {
  if (option.required) return "";
  if (const auto* number = std::get_if<std::uint64_t*>(&option.value)) {
    return std::to_string(**number);
  }
  const auto* text = std::get_if<std::string*>(&option.value);
  return text != nullptr ? **text : "";
}

Parameter parameter_of(const Option& option) {
  Parameter parameter{.name = option.name,
                      .help = option.help,
                      .words = option.choices,
                      .required = option.required,
                      .repeats = holds<std::vector<std::string>>(option)};
  if (holds<bool>(option)) return parameter;
  std::vector<std::string> notes;
  if (holds<std::uint64_t, std::optional<std::uint64_t>>(option)) {
    parameter.value = "N";
    if (option.most != Option{}.most) {
      notes.push_back(fmt::format("{} to {}", option.least, option.most));
    }
  } else if (!option.choices.empty()) {
    parameter.value = "WORD";
    parameter.may_be_file = option.or_program;
    notes.push_back(fmt::format("one of {}{}", fmt::join(option.choices, ", "),
                                option.or_program ? ", or a .lua file" : ""));
  } else {
    parameter.value = option.placeholder;
    parameter.may_be_file = true;
  }
  if (!default_of(option).empty()) notes.push_back("default " + default_of(option));
  if (!notes.empty()) parameter.help += fmt::format(" ({})", fmt::join(notes, "; "));
  if (option.name == "TABLE") {
    for (const NamedTable& named : named_tables()) parameter.words.emplace_back(named.name);
  }
  return parameter;
}

Topic topic_of(const Command& command) {
  Topic topic{command.name, command.summary, command.example, {}};
  for (const Option& option : command.options) topic.parameters.push_back(parameter_of(option));
  topic.parameters.push_back({"--json", "", "Print JSON instead of text"});
  topic.parameters.push_back({"--help", "", "Print the options and an example"});
  return topic;
}

std::string item(const std::string& label, const std::string& text, std::size_t width) {
  if (label.size() + 2 <= width) return paragraph(text, fmt::format("  {:<{}}", label, width));
  return fmt::format("  {}\n{}", label, paragraph(text, std::string(width + 2, ' ')));
}

}  // namespace

std::string Parameter::spelling() const {
  if (is_positional()) return repeats ? name + "..." : name;
  return value.empty() ? name : name + " " + value;
}

bool Topic::takes_table() const {
  return std::any_of(parameters.begin(), parameters.end(), [](const Parameter& parameter) {
    return parameter.name == "TABLE" || parameter.value == "TABLE";
  });
}

std::string Topic::usage() const {
  std::string text;
  for (const Parameter& parameter : parameters) {
    if (parameter.required) {
      text += parameter.spelling() + " ";
    } else if (parameter.is_positional()) {
      text += "[" + parameter.spelling() + "] ";
    }
  }
  return text + "[OPTIONS]";
}

Guide make_guide() {
  std::vector<Command> rest = registered_commands();
  Guide guide;
  for (const Outline& group : outline()) {
    guide.push_back({group.title, {}});
    for (const std::string& name : group.commands) {
      const auto command = std::find_if(rest.begin(), rest.end(),
                                        [&](const Command& one) { return one.name == name; });
      if (command == rest.end()) continue;
      guide.back().topics.push_back(topic_of(*command));
      rest.erase(command);
    }
  }
  for (const Command& command : rest) guide.back().topics.push_back(topic_of(command));
  return guide;
}

Topic checker_topic(std::string_view help) {
  Topic topic{.name = "dualmem-check"};
  std::istringstream lines{std::string(help)};
  std::getline(lines, topic.summary);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t gap = line.find("  ", 2);
    if (!line.starts_with("  --") || gap == std::string::npos) continue;
    Parameter option{.help = line.substr(std::min(line.find_first_not_of(' ', gap), line.size()))};
    std::istringstream(line.substr(0, gap)) >> option.name >> option.value;
    topic.parameters.push_back(option);
  }
  if (topic.parameters.empty()) throw InputError("this is not the text of dualmem-check --help");
  topic.parameters.push_back({.name = "PATH", .may_be_file = true, .repeats = true});
  return topic;
}

std::string help_text(const Guide& guide) {
  std::string text = fmt::format(
      "{}.\n\nUsage: dualmem COMMAND [OPTIONS], dualmem help [COMMAND], dualmem --version\n",
      program_summary);
  for (const Group& group : guide) {
    text += "\n" + group.title + ":\n";
    for (const Topic& topic : group.topics) text += item(topic.name, topic.summary, 11);
  }
  return text + fmt::format(
                    "\n{}\nExample:\n  dualmem enumerate\n  dualmem inspect A10B00_B11A01\n\n"
                    "Exit codes: {}\n",
                    notation_help, exit_code_help);
}

std::string help_text(const Topic& topic) {
  std::string text = fmt::format("{}\nUsage: dualmem {} {}\n\n", paragraph(topic.summary + "."),
                                 topic.name, topic.usage());
  for (const Parameter& parameter : topic.parameters) {
    text += item(parameter.spelling(), parameter.help, 18);
  }
  if (topic.takes_table()) text += fmt::format("\n{}", notation_help);
  return text + "\nExample:\n  " + topic.example + "\n";
}

}  // namespace dualmem::cli
