// A text with any number of tables: one a line, or in the paper's way, one entry a line.
//
// Equations are gathered into paragraphs, which blank lines and comments set apart. A paragraph
// continues the table before it unless it repeats one of its entries. So neither the blank lines
// of a PDF nor the lack of them between whole tables changes what is read. Lines may be
// items of a list, and an entry that a line leaves unfinished goes on in the next.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/agent.hpp"
#include "model/paper_notation.hpp"

namespace dualmem {

/// Reads a table as parse_table does, or a whole algorithm as `TABLE/RULE`.
[[nodiscard]] Agent parse_agent(std::string_view text);

/// A table, with its endpoint rule if it has one, or why some lines make none.
struct ListedTable {
  std::size_t line = 0;  ///< The first, counted from 1.
  std::optional<Agent> agent;
  std::string error;
};

/// What parse_agent makes of the text.
[[nodiscard]] ListedTable listed_agent(std::string_view text, std::size_t line = 0);

class TableListReader {
 public:
  using Visitor = std::function<void(const ListedTable&)>;

  explicit TableListReader(Visitor visit) : visit_(std::move(visit)) {}

  void read_line(std::string_view line);
  void finish();

 private:
  /// Lines that end inside an entry, and the message if no later line completes them.
  struct Unfinished {
    std::string text;
    ListedTable failure;
    bool is_above_blank = false;  ///< Then its paragraph ends here, unless it is completed.
  };

  void read_equations(const std::string& text, std::size_t line);
  bool continue_entry(std::string_view text);
  void abandon_entry();
  void spoil(const ListedTable& failure);
  void read_short_table(std::string_view content);
  void end_paragraph();
  void end_table();
  void hand_over(std::span<const Equation> equations) const;

  Visitor visit_;
  std::size_t line_ = 0;
  std::optional<Unfinished> unfinished_;
  std::vector<Equation> table_;
  std::vector<Equation> paragraph_;
  /// An unreadable equation has been reported, and its table is dropped without another word.
  bool table_is_spoilt_ = false;
  bool paragraph_is_spoilt_ = false;
};

}  // namespace dualmem
