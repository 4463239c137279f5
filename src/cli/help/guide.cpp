#include "cli/help/guide.hpp"

#include <sstream>

#include "present/text/prose.hpp"

namespace dualmem::cli {
namespace {

std::string item(const std::string& label, const std::string& text, std::size_t width) {
  if (label.size() + 2 <= width) return paragraph(text, fmt::format("  {:<{}}", label, width));
  return fmt::format("  {}\n{}", label, paragraph(text, std::string(width + 2, ' ')));
}

std::string program_help() {
  std::string text = fmt::format(
      "{}.\n\nUsage: dualmem COMMAND [OPTIONS], dualmem help [COMMAND], dualmem --version\n",
      program_summary);
  for (const Group& group : groups()) {
    text += "\n" + group.title + ":\n";
    for (const Topic* topic : group.topics) text += item(topic->name, topic->summary, 11);
  }
  return fmt::format(
      "{}\n{}\nExample:\n  dualmem enumerate\n  dualmem inspect A10B00_B11A01\n\nExit codes: {}\n",
      text, notation_help, exit_code_help);
}

}  // namespace

std::vector<Group> groups() {
  std::map<std::string, Command*> rest = commands();
  const auto take = [&](const List& names) {
    return mapped(names, [&](const std::string& name) -> const Topic* {
      return rest.extract(name).mapped();
    });
  };
  std::vector<Group> all{
      {"One algorithm",
       take({"inspect", "run", "adversary", "worst", "compare", "figure", "compile"})},
      {"A whole class of algorithms", take({"enumerate", "list", "check", "report", "coq"})},
      {"The paper's proof, and its algorithms for trees", take({"paper", "explore", "trees"})},
      {"Other", {}}};
  for (const auto& [name, command] : rest) all.back().topics.push_back(command);
  return all;
}

Topic checker_topic(std::string_view help) {
  Topic topic{.name = "dualmem-check"};
  std::istringstream lines{std::string(help)};
  std::getline(lines, topic.summary);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t gap = line.find("  ", 2);
    if (!line.starts_with("  --") || gap == std::string::npos) continue;
    topic.add_flag("", &line[std::min(line.find_first_not_of(' ', gap), line.size())]);
    Option& option = topic.options.back();
    std::istringstream(line.substr(0, gap)) >> option.name >> option.placeholder;
  }
  if (topic.options.empty()) throw InputError("this is not the text of dualmem-check --help");
  topic.add_list("PATH", "");
  return topic;
}

std::string help_text(const Topic* topic) {
  if (topic == nullptr) return program_help();
  std::string text = fmt::format("{}\nUsage: dualmem {} {}\n\n", paragraph(topic->summary + "."),
                                 topic->name, topic->usage());
  for (const Option& option : topic->options) text += item(option.spelling(), option.help, 18);
  if (topic->takes_table()) text += fmt::format("\n{}", notation_help);
  return text + "\nExample:\n  " + topic->example + "\n";
}

}  // namespace dualmem::cli
