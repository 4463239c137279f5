// The agent's memory or the node's, as one call of a step function sees it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "program/variables.hpp"

namespace dualmem::program {

/// It notices reads, for the adversary who chooses a value only when it is first read. A variable
/// may leave its list for a while: only what it holds at the end is checked.
class Record {
 public:
  struct Assignment {
    Value value;
    std::size_t line;
  };

  /// `name` is "a" or "v". Without a token in the model, `token` is empty.
  Record(std::string_view name, const Variables& variables, Code code, std::optional<bool> token);

  /// Of the variables, and of the token if the model has one.
  [[nodiscard]] std::vector<std::string> names() const;

  /// These two raise InputError for an undeclared variable.
  [[nodiscard]] const Value& get(std::string_view variable);
  /// `line` is for messages, and 0 if there is none.
  void set(std::string_view variable, Value value, std::size_t line = 0);

  /// What the variables hold now. A value outside its list raises InputError.
  [[nodiscard]] Code code() const;
  /// Whether the token is here now, with the line that last said so.
  [[nodiscard]] const Assignment& token() const { return token_; }
  /// The variables whose values on arrival were read, in that order.
  [[nodiscard]] const std::vector<std::size_t>& reads() const { return reads_; }
  [[nodiscard]] VariableSet writes() const { return writes_; }

 private:
  [[nodiscard]] std::size_t index_of(std::string_view variable) const;

  std::string_view name_;
  const Variables* variables_;
  Code arrival_;
  bool has_token_;
  Assignment token_;
  std::map<std::size_t, Assignment> assigned_;
  std::vector<std::size_t> reads_;
  VariableSet writes_ = 0;
};

/// Raises InputError, with the line before the cause unless it is 0.
[[noreturn]] void fail_on_line(std::size_t line, const std::string& cause);

}  // namespace dualmem::program
