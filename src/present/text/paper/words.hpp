// What the text and the JSON of a replay both say.
#pragma once

#include <optional>

#include "paper/document/notation.hpp"
#include "present/text/paper/paper_report.hpp"
#include "present/text/walk/walk_text.hpp"

namespace dualmem {

/// The argument in one sentence, without its gadgets.
[[nodiscard]] std::string method_summary(const paper::Method& method);
[[nodiscard]] std::vector<paper::Drawing> method_drawings(const paper::Method& method);

/// Of a step that fails as printed and holds as repaired: `gap` if the repair needs another kind of
/// argument or a new gadget, and `slip` if it changes only start nodes, references or a count.
[[nodiscard]] std::optional<std::string> fault_of(const paper::StepReplay& replay,
                                                  paper::Reading reading);

/// A sentence if the printed move count is wrong but has the right leading term, and else empty.
[[nodiscard]] std::string lower_order_remark(const paper::StepReplay& replay);

inline constexpr std::string_view fault_meanings =
    "A slip is a wrong label, reference or count in an argument that is otherwise right. A gap "
    "needs a new gadget or argument.";

[[nodiscard]] std::vector<std::string> clause_texts(const paper::Hypothesis& hypothesis);

/// The trial's naming, with values for a, v and p even if its step does not use all three.
[[nodiscard]] paper::Naming shown_naming(const paper::Trial& trial);

/// One entry of a table in both notations.
struct EntrySpelling {
  std::string paper;  ///< `R3(a,v) = (a,v',p)`
  std::string ours;   ///< `A0 -> A10`
};
[[nodiscard]] std::vector<EntrySpelling> spell_entries(const paper::Trial& trial);

/// The line that the checker accepted, without its table: `trap 0R0L 0`.
[[nodiscard]] std::optional<std::string> certificate_words(const paper::Trial& trial);

/// The sizes n at which a claimed move count is shown beside the walk's.
inline constexpr std::size_t least_count_shown = 3;
inline constexpr std::size_t most_count_shown = 10;

}  // namespace dualmem
