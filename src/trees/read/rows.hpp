// The rows of an edge list, split into fields as spreadsheets and NetworkX write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "trees/read/lines.hpp"

namespace dualmem::trees {

struct Row {
  std::size_t line = 0;
  std::vector<std::string> fields;  ///< Trimmed and unquoted; the last one is not empty.
  bool has_dictionary = false;      ///< NetworkX's `{'weight': 2}` follows the fields.
  bool has_open_quote = false;
};

/// A copy reads on from the same place.
class Rows {
 public:
  /// Finds the separator: Excel's `sep=` line, or what splits most of the first rows.
  Rows(std::string_view text, std::uint64_t skip_lines);

  /// False at the end. Rows with no text in any field are passed over.
  [[nodiscard]] bool next(Row& row);
  /// A space stands for any run of white space.
  [[nodiscard]] char separator() const { return separator_; }

 private:
  [[nodiscard]] char guess_separator() const;

  Lines lines_;
  char separator_ = ' ';
};

}  // namespace dualmem::trees
