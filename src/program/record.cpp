#include "program/record.hpp"

#include "support/lists.hpp"
#include "support/text_view.hpp"

namespace dualmem::program {

void fail_on_line(std::size_t line, const std::string& cause) {
  throw InputError(line == 0 ? cause : on_line(line, cause));
}

Record::Record(std::string_view name, const Variables& variables, Code code,
               std::optional<bool> token)
    : name_(name),
      variables_(&variables),
      arrival_(code),
      has_token_(token.has_value()),
      token_{token.value_or(false), 0} {}

std::size_t Record::index_of(std::string_view variable) const {
  if (const auto i = variables_->find(variable)) return *i;
  throw InputError(
      "{} has no variable {}; {}", name_, quote(variable),
      variable == "token" ? "a token needs model = { token = true }" : variables_->list_names());
}

std::vector<std::string> Record::names() const {
  std::vector<std::string> all = mapped(variables_->list(), &Variable::name);
  if (has_token_) all.emplace_back("token");
  return all;
}

const Value& Record::get(std::string_view variable) {
  if (has_token_ && variable == "token") return token_.value;
  const std::size_t i = index_of(variable);
  if (const auto found = assigned_.find(i); found != assigned_.end()) return found->second.value;
  if (std::ranges::find(reads_, i) == reads_.end()) reads_.push_back(i);
  return variables_->value(arrival_, i);
}

void Record::set(std::string_view variable, Value value, std::size_t line) {
  if (has_token_ && variable == "token") {
    if (!std::holds_alternative<bool>(value)) {
      throw InputError("{}.token is set to {}; it is true or false", name_, cite(value));
    }
    token_ = {std::move(value), line};
    return;
  }
  const std::size_t i = index_of(variable);
  if (std::holds_alternative<Foreign>(value)) {
    throw InputError("{}.{} is set to {}; {}", name_, variable, cite(value),
                     variables_->list_values(i));
  }
  assigned_[i] = {std::move(value), line};
  writes_ |= VariableSet{1} << i;
}

Code Record::code() const {
  Code code = arrival_;
  for (const auto& [i, last] : assigned_) {
    const std::optional<std::size_t> position = variables_->position(i, last.value);
    if (!position) {
      fail_on_line(last.line, fmt::format("{}.{} is set to {}; {}", name_, (*variables_)[i].name,
                                          cite(last.value), variables_->list_values(i)));
    }
    code = variables_->with_digit(code, i, *position);
  }
  return code;
}

}  // namespace dualmem::program
