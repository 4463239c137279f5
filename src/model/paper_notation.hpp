// The paper's way of writing a table: R3(state, symbol) = (next state, symbol written, port), one
// equation for each entry, in any order. It is read as it comes out of TeX or a PDF.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/table.hpp"
#include "support/error.hpp"

namespace dualmem {

struct Equation {
  State state = 0;
  Symbol symbol = 0;
  std::optional<Entry> entry;  ///< None for `= ---`.
  std::size_t line = 0;        ///< For messages; 0 if it does not come from a file.
};

/// Lower case, with plain characters for typeset ones, and without white space and TeX's markup.
[[nodiscard]] std::string plain_spelling(std::string_view text);

[[nodiscard]] inline bool has_equations(std::string_view text) {
  return text.find_first_of("()=") != std::string_view::npos;
}

/// The length of the bullet or item's number that `text` starts with, such as `•` or `(iv)`, or 0.
[[nodiscard]] std::size_t list_mark_length(std::string_view text);

/// The text ends inside an entry, so the next line may hold the rest.
struct UnfinishedEntry : InputError {
  using InputError::InputError;
};

/// Raises InputError with the text and the cause.
[[nodiscard]] std::vector<Equation> parse_equations(std::string_view text);

/// The table has just the states and symbols that are mentioned. Raises InputError if an entry is
/// missing or repeated.
[[nodiscard]] Table table_of(std::span<const Equation> equations);

/// `R3(0,1) = (1,0,0)` for entry 1 of X.
[[nodiscard]] std::string equation_text(const Table& table, unsigned entry);

}  // namespace dualmem
