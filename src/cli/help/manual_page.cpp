// Section 1 pages in man(7) markup.
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/replace.hpp>

#include "cli/help/guide.hpp"

namespace dualmem::cli {
namespace {

/// Whole lines, none of which roff can take for a request.
std::string lines(std::string_view text) {
  std::string roff(text);
  boost::replace_all(roff, "\\", "\\e");
  boost::replace_all(roff, "-", "\\-");
  boost::replace_all(roff, "'", "\\(aq");
  boost::replace_all(roff, "\n.", "\n\\&.");
  if (roff.starts_with('.')) roff.insert(0, "\\&");
  return roff.ends_with('\n') ? roff : roff + "\n";
}

std::string section(std::string_view title, std::string_view roff) {
  return fmt::format(".SH \"{}\"\n{}", title, roff);
}

std::string verbatim(std::string_view text) { return ".EX\n" + lines(text) + ".EE\n"; }

std::string item(const std::string& label, const std::string& text) {
  return ".TP\n.B " + lines(label) + lines(text);
}

std::string heading(const std::string& name, std::string_view summary) {
  return fmt::format(
             ".\\\" -*- coding: UTF-8 -*-\n.TH {} 1 \"\" \"dualmem {}\" \"User Commands\"\n",
             boost::to_upper_copy(name), DUALMEM_VERSION) +
         section("NAME", lines(fmt::format("{} - {}", name, summary)));
}

std::string options_of(const Topic& topic) {
  std::string options;
  for (const Option& option : topic.options) options += item(option.spelling(), option.help);
  return options;
}

std::string synopsis(const Topic& topic) {
  return ".B dualmem " + lines(topic.name) + lines(topic.usage());
}

std::string see_also(std::string_view page) {
  return section("SEE ALSO", fmt::format(".BR {} (1)\n.PP\nThe full manual is installed in\n"
                                         ".IR share/doc/dualmem/docs .\n",
                                         page));
}

}  // namespace

std::string manual_page() {
  std::string commands = "Each has a page of its own, such as\n.BR dualmem\\-inspect (1).\n";
  for (const Group& group : groups()) {
    commands += ".SS " + lines(group.title);
    for (const Topic* topic : group.topics) commands += item(topic->name, topic->summary);
  }
  return heading("dualmem", program_summary) +
         section("SYNOPSIS", ".B dualmem\nCOMMAND [OPTIONS]\n.br\n.B dualmem \\-\\-version\n") +
         section("COMMANDS", commands) + section("NOTATION", lines(notation_help)) +
         section("EXIT STATUS", lines(exit_code_help)) + see_also("dualmem\\-check");
}

std::string manual_page(const Topic& topic) {
  return heading("dualmem-" + topic.name, topic.summary) + section("SYNOPSIS", synopsis(topic)) +
         section("OPTIONS", options_of(topic)) +
         (topic.takes_table() ? section("NOTATION", lines(notation_help)) : "") +
         section("EXIT STATUS", lines(exit_code_help)) +
         section("EXAMPLE", verbatim(topic.example)) + see_also("dualmem");
}

std::string checker_manual_page(const Topic& checker, std::string_view help) {
  const Topic& command = *commands().at("check");
  const std::string_view body = help.substr(help.find_first_not_of('\n', checker.summary.size()));
  return heading(checker.name, checker.summary) + section("DESCRIPTION", verbatim(body)) +
         section("AS A COMMAND OF DUALMEM",
                 synopsis(command) + ".PP\n" + lines(command.summary + ".") + options_of(command)) +
         see_also("dualmem");
}

}  // namespace dualmem::cli
