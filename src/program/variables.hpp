// The finite variables of an agent or a node, and the numbering of what they can hold.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "model/legend.hpp"

namespace dualmem::program {

/// What another language offers, and no variable can hold: "nil", "2.5", "a table".
struct Foreign {
  std::string description;

  friend auto operator<=>(const Foreign&, const Foreign&) = default;
};

using Value = std::variant<bool, std::int64_t, std::string, Foreign>;

/// As a trace shows it.
[[nodiscard]] std::string spell(const Value& value);
/// As a message shows it, with text in quotes.
[[nodiscard]] std::string cite(const Value& value);

struct Variable {
  std::string name;
  std::vector<Value> values;
};

/// A value for each variable. Its digits are positions in their lists, and the first variable has
/// the most significant one. So 0 stands for the first values.
using Code = std::uint64_t;
/// Bit i stands for variable i.
using VariableSet = std::uint32_t;
inline constexpr std::size_t max_variables = 32;

/// In the order of their names.
class Variables {
 public:
  /// `owner` is for messages. What cannot be declared raises InputError.
  Variables(std::vector<Variable> variables, std::string_view owner);

  [[nodiscard]] std::size_t size() const { return variables_.size(); }
  [[nodiscard]] const Variable& operator[](std::size_t i) const { return variables_[i]; }
  [[nodiscard]] const std::vector<Variable>& list() const { return variables_; }
  [[nodiscard]] Code codes() const { return codes_; }
  [[nodiscard]] VariableSet all() const { return (std::uint64_t{1} << size()) - 1; }

  [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;
  /// Its place in the list of variable i.
  [[nodiscard]] std::optional<std::size_t> position(std::size_t i, const Value& value) const;
  [[nodiscard]] std::size_t digit(Code code, std::size_t i) const {
    return code / weights_[i] % variables_[i].values.size();
  }
  [[nodiscard]] Code with_digit(Code code, std::size_t i, std::size_t position) const {
    return code + (position - digit(code, i)) * weights_[i];
  }
  [[nodiscard]] const Value& value(Code code, std::size_t i) const {
    return variables_[i].values[digit(code, i)];
  }
  [[nodiscard]] Legend::Values describe(Code code) const;

  /// For messages: "the variables are last, parent".
  [[nodiscard]] std::string list_names() const;
  /// For messages: "the values of last are 1, 2".
  [[nodiscard]] std::string list_values(std::size_t i) const;

 private:
  std::vector<Variable> variables_;
  std::vector<std::map<std::string, std::size_t>> positions_;  ///< By a value's spelling.
  std::vector<Code> weights_;
  Code codes_ = 1;
};

}  // namespace dualmem::program
