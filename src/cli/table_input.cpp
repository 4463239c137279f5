#include "cli/table_input.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "cli/console.hpp"
#include "model/notation.hpp"
#include "support/bytes.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem::cli {
namespace {

constexpr std::size_t max_line_bytes = std::size_t{1} << 16;
constexpr std::size_t max_wide_bytes = std::size_t{1} << 28;

std::string name_of_source(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

/// Hands out bytes as they arrive, so that the answers in a pipe do not wait for its end.
class Source {
 public:
  Source(const std::string& path, const std::function<void()>& before_waiting)
      : name_(name_of_source(path)),
        before_waiting_(before_waiting),
        descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY)) {
    if (descriptor_ < 0) fail(std::strerror(errno));
  }
  ~Source() { ::close(descriptor_); }
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  /// False at the end.
  bool append_to(std::string& bytes) const {
    before_waiting_();
    flush_output();
    std::array<char, 65536> block{};
    const ssize_t count = ::read(descriptor_, block.data(), block.size());
    if (count < 0) fail(std::strerror(errno));
    bytes.append(block.data(), static_cast<std::size_t>(count));
    return count > 0;
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(fmt::format("{}: cannot read: {}", name_, cause));
  }

 private:
  std::string name_;
  const std::function<void()>& before_waiting_;
  int descriptor_;
};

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
  const Source source(path, before_waiting);
  std::string text;
  bool has_more = source.append_to(text);
  refuse_packed(text, name_of_source(path));
  if (text.find('\0') != std::string::npos || text.starts_with("\xFF\xFE")) {
    if (text.find(std::string(8, '\0')) != std::string::npos) source.fail("it is a binary file");
    while (has_more && text.size() <= max_wide_bytes) has_more = source.append_to(text);
    if (has_more) source.fail("it is not UTF-8, and other text is limited to 256 MiB");
    text = decode_text(std::move(text), name_of_source(path));
  }
  for (; has_more; has_more = source.append_to(text)) {
    take_lines(text, false, reader);
    if (text.size() > max_line_bytes) source.fail("a line is longer than the limit of 64 KiB");
  }
  take_lines(text, true, reader);
  reader.finish();
}

void read_file(const std::string& path, const TableListReader::Visitor& visit,
               const std::function<void()>& before_waiting) {
  const std::string name = name_of_source(path);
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

ListedTable with_rule(ListedTable listed, const std::optional<std::string>& rule) {
  if (!listed.agent || !rule) return listed;
  try {
    if (listed.agent->endpoints) throw InputError("it has an endpoint rule; drop --endpoints");
    listed.agent->endpoints = parse_endpoint_rule(*rule, listed.agent->table.table_class());
    return listed;
  } catch (const InputError& error) {
    return {listed.line, std::nullopt, to_string(*listed.agent) + ": " + error.what()};
  }
}

}  // namespace

Option table_argument(std::string& argument) {
  return {.name = "TABLE",
          .value = &argument,
          .help = "A table such as A10B00_B11A01, a name (X, Y, Z, R, Q, rotor), a file, or -",
          .required = true};
}

Option endpoints_option(std::optional<std::string>& rule) {
  return {.name = "--endpoints",
          .value = &rule,
          .help = "A rule for the endpoints such as A0A1_B0B1; the walk then covers a whole path",
          .placeholder = "RULE"};
}

void read_agents(const std::string& argument, const std::optional<std::string>& rule,
                 const TableListReader::Visitor& visit,
                 const std::function<void()>& before_waiting) {
  const ListedTable itself = listed_agent(argument);
  if (itself.agent || !names_file(argument)) return visit(with_rule(itself, rule));
  read_file(
      argument, [&](const ListedTable& listed) { visit(with_rule(listed, rule)); }, before_waiting);
}

Agent read_agent(const std::string& argument, const std::optional<std::string>& rule) {
  std::optional<Agent> agent;
  read_agents(argument, rule, [&](const ListedTable& listed) {
    if (!listed.agent) throw InputError(listed.error);
    if (agent) {
      throw InputError(
          fmt::format("{}, line {}: a second table; only dualmem inspect takes several",
                      name_of_source(argument), listed.line));
    }
    agent = listed.agent;
  });
  return agent.value();
}

}  // namespace dualmem::cli
