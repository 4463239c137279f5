#include "program/variables.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/lists.hpp"
#include "support/text_input.hpp"

namespace dualmem::program {
namespace {

constexpr Code max_codes = Code{1} << 62U;
constexpr std::size_t max_listed_values = 12;

bool is_name(std::string_view text) {
  const std::string lower = to_lower(text);
  return lower.find_first_not_of("abcdefghijklmnopqrstuvwxyz_0123456789") == std::string::npos &&
         lower.find_first_not_of("0123456789") == 0;
}

bool is_printable(const std::string& text) {
  const auto is_control = [](unsigned char c) { return c < ' ' || c == 0x7F; };
  return !text.empty() && std::ranges::none_of(text, is_control);
}

std::map<std::string, std::size_t> positions_of(const Variable& variable, std::string_view owner) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError("{}: the variable {} {}", owner, quote(variable.name), cause);
  };
  if (!is_name(variable.name)) refuse("needs a name of letters, digits and underscores");
  if (variable.values.empty()) refuse("has no values");
  std::map<std::string, std::size_t> positions;
  for (const Value& value : variable.values) {
    if (std::holds_alternative<Foreign>(value) || !is_printable(spell(value))) {
      refuse(fmt::format("lists {}; a value is a boolean, a whole number or printable text",
                         cite(value)));
    }
    if (!positions.emplace(spell(value), positions.size()).second) {
      refuse(fmt::format("lists {} twice", cite(value)));
    }
  }
  return positions;
}

}  // namespace

std::string spell(const Value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
  if (const auto* number = std::get_if<std::int64_t>(&value)) return std::to_string(*number);
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  return std::get<Foreign>(value).description;
}

std::string cite(const Value& value) {
  return std::holds_alternative<std::string>(value) ? quote(spell(value)) : spell(value);
}

Variables::Variables(std::vector<Variable> variables, std::string_view owner)
    : variables_(std::move(variables)), weights_(size()) {
  if (size() > max_variables) {
    throw InputError("{}: more than the limit of {} variables", owner, max_variables);
  }
  std::ranges::sort(variables_, {}, &Variable::name);
  for (const Variable& variable : variables_) {
    if (find(variable.name) != positions_.size()) {
      throw InputError("{}: {} is declared twice", owner, quote(variable.name));
    }
    positions_.push_back(positions_of(variable, owner));
  }
  for (std::size_t i = size(); i-- > 0;) {
    if (codes_ > max_codes / variables_[i].values.size()) {
      throw InputError("{}: the variables need more than the limit of 62 bits", owner);
    }
    weights_[i] = codes_;
    codes_ *= variables_[i].values.size();
  }
}

std::optional<std::size_t> Variables::find(std::string_view name) const {
  for (std::size_t i = 0; i < size(); ++i) {
    if (variables_[i].name == name) return i;
  }
  return std::nullopt;
}

std::optional<std::size_t> Variables::position(std::size_t i, const Value& value) const {
  const auto found = positions_[i].find(spell(value));
  if (found == positions_[i].end() || variables_[i].values[found->second] != value) return {};
  return found->second;
}

Legend::Values Variables::describe(Code code) const {
  Legend::Values values;
  for (std::size_t i = 0; i < size(); ++i) {
    values.push_back({variables_[i].name, spell(value(code, i))});
  }
  return values;
}

std::string Variables::list_names() const {
  if (variables_.empty()) return "no variable is declared";
  return "the variables are " + joined(mapped(variables_, &Variable::name), ", ");
}

std::string Variables::list_values(std::size_t i) const {
  const auto& [name, values] = variables_[i];
  std::vector<std::string> shown;
  for (std::size_t k = 0; k < std::min(values.size(), max_listed_values); ++k) {
    shown.push_back(cite(values[k]));
  }
  if (shown.size() < values.size()) shown.back() = "..., " + cite(values.back());
  return fmt::format("the values of {} are {}", name, joined(shown, ", "));
}

}  // namespace dualmem::program
