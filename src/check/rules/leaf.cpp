// Sends a leaf's claims to the rules for their kinds.
#include "check/rules/rules.hpp"

namespace dualmem::check {

Finding check_claims(const Table& table, std::string_view claim, std::string_view potential,
                     unsigned format) {
  Line line(claim);
  const std::string_view kind = line.word("the kind of certificate");
  Finding finding;
  if (kind == "TRAP") {
    finding = {.verdict = check_trap(table, line), .kind = "trap"};
  } else if (kind == "BOUNCER") {
    finding = {
        .verdict = Verdict::quadratic, .lower = check_bouncer(table, line), .kind = "bouncer"};
  } else if (kind == "RETURN") {
    finding = {.verdict = Verdict::quadratic, .lower = check_return(table, line), .kind = "return"};
  } else if (kind == "FLOW" && format >= 2) {
    finding = {.verdict = Verdict::quadratic, .lower = check_flow(table, line), .kind = "flow"};
  } else if (kind == "UNDECIDED") {
    line.finish();
    finding.kind = "undecided";
  } else {
    malformed(quote(kind) + " is not a kind of leaf in format " + std::to_string(format));
  }
  if (!potential.empty()) {
    Line second(potential);
    second.keyword("POTENTIAL");
    finding.bound = check_potential(table, second);
    finding.upper = finding.bound->square;
    if (finding.upper->top == 0) {
      finding.verdict = Verdict::linear;
      finding.kind = "linear";
    }
  }
  return finding;
}

}  // namespace dualmem::check
