// How a command takes an algorithm: spelled out in either notation, by name, as a program, from a
// file, or from standard input.
#include <unistd.h>

#include "cli/options.hpp"
#include "program/lua/load.hpp"
#include "program/tabulate.hpp"
#include "support/bytes.hpp"

namespace dualmem::cli {
namespace {

constexpr std::size_t max_line_bytes = std::size_t{1} << 24;
constexpr std::size_t max_wide_bytes = std::size_t{1} << 28;

/// Passes on the whole lines and removes them. A CR at the very end may be half of a CRLF.
void take_lines(std::string& text, bool is_last, TableListReader& reader) {
  std::size_t begin = 0;
  for (std::size_t end = 0; (end = text.find_first_of("\r\n", begin)) != std::string::npos;) {
    if (!is_last && text[end] == '\r' && end + 1 == text.size()) break;
    reader.read_line(std::string_view(text).substr(begin, end - begin));
    begin = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
  text.erase(0, begin);
  if (is_last) reader.read_line(text);
}

/// Text in single bytes is not decoded, so a comment may be in any code page.
void read_lines(const std::string& path, TableListReader& reader,
                const std::function<void()>& before_waiting) {
  const InputFile file(path);
  std::string text;
  const auto read_more = [&] {
    before_waiting();
    flush_output();  // The answers in a pipe do not wait for its end.
    return file.append_to(text);
  };
  bool has_more = read_more();
  refuse_packed(text, file.name);
  if (text.find('\0') != std::string::npos || text.starts_with("\xFF\xFE")) {
    if (text.find(std::string(8, '\0')) != std::string::npos) file.fail("it is a binary file");
    while (has_more && text.size() <= max_wide_bytes) has_more = read_more();
    if (has_more) file.fail("it is not UTF-8, and other text is limited to 256 MiB");
    text = decode_text(std::move(text), file.name);
  }
  for (std::size_t searched = 0; has_more; has_more = read_more()) {
    if (text.find_first_of("\r\n", searched) != std::string::npos) take_lines(text, false, reader);
    searched = text.size() - (text.ends_with('\r') ? 1 : 0);
    if (text.size() > max_line_bytes) file.fail("a line is longer than the limit of 16 MiB");
  }
  take_lines(text, true, reader);
  reader.finish();
}

void read_file(const std::string& path, const TableListReader::Visitor& visit,
               const std::function<void()>& before_waiting) {
  const std::string name = name_of_input(path);
  bool is_empty = true;
  TableListReader reader([&](ListedTable listed) {
    if (!listed.agent)
      listed.error = fmt::format("{}, line {}: {}", name, listed.line, listed.error);
    is_empty = false;
    visit(listed);
  });
  read_lines(path, reader, before_waiting);
  if (is_empty) throw InputError(name + ": there is no table in it");
}

/// Of an argument that spells no table: whether the error should speak of a file.
bool names_file(const std::string& argument) {
  if (argument == "-" || ::access(argument.c_str(), F_OK) == 0) return true;
  if (has_equations(argument) || argument.find_first_of("./") == std::string::npos) return false;
  return !listed_agent(argument.substr(0, argument.find('/'))).agent;
}

ListedSubject with_options(ListedSubject listed, const Text& rule, std::optional<Memory> memory) {
  try {
    if (listed.agent) listed.agent = with_memory(with_rule(*listed.agent, rule), memory);
    return listed;
  } catch (const InputError& error) {
    return {{listed.line, std::nullopt, error.what()}};
  }
}

}  // namespace

void read_subjects(const std::string& argument, const Text& rule, const Text& memory,
                   const std::function<void(const ListedSubject&)>& visit,
                   const std::function<void()>& before_waiting) {
  if (program::is_program_file(argument)) {
    const auto [agent, tableless] =
        subject_of(program::load_program(argument), ProgressLine("tabulating").callback());
    return visit(with_options({{.agent = agent}, tableless}, rule, memory_of(memory)));
  }
  const auto take = [&](const ListedTable& listed) {
    visit(with_options({listed}, rule, memory_of(memory)));
  };
  const ListedTable itself = listed_agent(argument);
  if (itself.agent || !names_file(argument)) return take(itself);
  read_file(argument, take, before_waiting);
}

Subject read_subject(const std::string& argument, const Text& rule, const Text& memory) {
  std::optional<Subject> subject;
  read_subjects(argument, rule, memory, [&](const ListedSubject& listed) {
    if (!listed.agent) throw InputError(listed.error);
    if (subject) {
      throw InputError("{}, line {}: a second table; only dualmem inspect takes several",
                       name_of_input(argument), listed.line);
    }
    subject = {*listed.agent, listed.tableless};
  });
  return subject.value();
}

Agent read_agent(const std::string& argument, const Text& rule, const Text& memory) {
  const Subject subject = read_subject(argument, rule, memory);
  if (subject.tableless) require_table(*subject.tableless);
  return subject.agent;
}

trees::Explorer read_explorer(const std::string& argument) {
  if (program::is_program_file(argument)) return program::load_program(argument);
  return trees::parse_algorithm(argument);
}

}  // namespace dualmem::cli
