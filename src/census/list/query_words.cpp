// Reads the values of a query's options.
#include "census/list/list.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {

Verdict parse_verdict(const std::string& word) {
  for (const Verdict verdict : listed_verdicts) {
    if (to_string(verdict) == word) return verdict;
  }
  throw InputError("--verdict: " + quote(word) + " is not a verdict, such as looping");
}

Fraction parse_coefficient(const std::string& option, const std::string& text) {
  constexpr std::size_t longest = 18;
  const std::size_t mark = text.find_first_of("/.");
  std::string top = text.substr(0, mark);
  std::string bottom = mark == std::string::npos ? "1" : text.substr(mark + 1);
  if (mark != std::string::npos && text[mark] == '.') {
    top += bottom;
    bottom = "1" + std::string(bottom.size(), '0');
  }
  if (text.size() > longest || !whole_number(top) || whole_number(bottom).value_or(0) == 0) {
    throw InputError(option + ": " + quote(text) + " is not a number such as 3/2 or 1.5");
  }
  return {std::stoll(top), std::stoll(bottom)};
}

CoefficientRange parse_range(const std::string& text) {
  const std::size_t dots = text.find("..");
  const auto end = [&](const std::string& part) -> std::optional<Fraction> {
    if (part.empty() && text.size() > 2) return std::nullopt;
    return parse_coefficient("--coefficient", part.empty() ? text : part);
  };
  const CoefficientRange range{end(text.substr(0, dots)),
                               end(dots == std::string::npos ? text : text.substr(dots + 2))};
  if (range.most && range.least > range.most)
    throw InputError("--coefficient: the range " + quote(text) + " is empty");
  return range;
}

}  // namespace dualmem
