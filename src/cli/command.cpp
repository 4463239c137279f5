#include "cli/command.hpp"

#include <algorithm>

namespace dualmem::cli {
namespace {

/// What follows an option's help, in brackets.
std::string remarks(const Rules& rules, const auto& usual) {
  List notes;
  if (rules.most != Rules().most) notes.push_back(fmt::format("{} to {}", rules.least, rules.most));
  if (!rules.choices.empty()) notes.push_back(rules.list_choices());
  if (usual) notes.push_back(fmt::format("default {}", *usual));
  return notes.empty() ? "" : " (" + joined(notes, "; ") + ")";
}

template <typename Value>
const Value& add(Topic& topic, const Rules& rules, const char* name, std::string help,
                 Value value) {
  topic.options.push_back({rules, name, std::move(help), std::move(value)});
  return std::get<Value>(topic.options.back().value);
}

}  // namespace

std::string Option::spelling() const {
  if (is_positional()) return repeats() ? name + "..." : name;
  return placeholder.empty() ? name : name + " " + placeholder;
}

const bool& Topic::add_flag(const char* option, const char* help) {
  return add(*this, {.placeholder = ""}, option, help, false);
}

const Text& Topic::add_text(const char* option, const char* help, Rules rules, const Text& usual) {
  if (!rules.choices.empty()) rules.placeholder = "WORD";
  return add(*this, rules, option, help + remarks(rules, usual), usual);
}

const Number& Topic::add_number(const char* option, const char* help, Rules rules, Number usual) {
  rules.placeholder = "N";
  return add(*this, rules, option, help + remarks(rules, usual), usual);
}

const List& Topic::add_list(const char* option, const char* help, const Rules& rules) {
  return add(*this, rules, option, help, List());
}

bool Topic::takes_table() const {
  return std::ranges::any_of(options, [](const Option& option) {
    return option.name == "TABLE" || option.placeholder == "TABLE";
  });
}

std::string Topic::usage() const {
  std::string text;
  for (const Option& option : options) {
    if (option.required) {
      text += option.spelling() + " ";
    } else if (option.is_positional()) {
      text += "[" + option.spelling() + "] ";
    }
  }
  return text + "[OPTIONS]";
}

std::map<std::string, Command*>& commands() {
  static std::map<std::string, Command*> all;
  return all;
}

void enrol(Command& command, const char* name, const char* summary, const char* example) {
  command.name = name;
  command.summary = summary;
  command.example = example;
  command.add_flag("--json", "Print JSON instead of text");
  command.add_flag("--help", "Print the options and an example");
  commands()[name] = &command;
}

}  // namespace dualmem::cli
