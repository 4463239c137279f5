// The checker's rule for potentials, on a fixed certificate and on damaged copies of it.
#include <doctest/doctest.h>

#include <sstream>
#include <string>
#include <vector>

#include "check/check.hpp"

namespace dualmem::check {
namespace {

const std::string rotor_windows =
    " *0R0R:0,0 *0R1L:0,0 *0R?:2,0 *1L0R:0,0 *1L1L:0,0 *1L?:2,0 *??:0,0 0L0L*:0,1 0L1R*:0,1"
    " 0L<A0R:0,1 0L<A1L:0,1 0LA>0R:2,1 0LA>1L:2,1 0LA>?:2,1 1R0L*:0,1 1R1R*:0,1 1R<A0R:0,1"
    " 1R<A1L:0,1 1RA>0R:2,1 1RA>1L:2,1 1RA>?:2,1 ?0L*:0,0 ?1R*:0,0 ?<A0R:0,0 ?<A1L:0,0 ??*:2,0"
    " ?A>?:2,0";

std::string leaf(const std::string& table, const std::string& head = "window 2 scale 1") {
  return table + " undecided\n" + table + " potential " + head + rotor_windows + "\n";
}

const std::string rotor = leaf("A10A01_------");

std::string replaced(std::string text, const std::string& old, const std::string& by) {
  const std::size_t place = text.rfind(old);
  REQUIRE(place != std::string::npos);
  return text.replace(place, old.size(), by);
}

void check_fails(const std::string& lines, Status status, const std::string& cause) {
  try {
    (void)check_leaf(lines);
    FAIL("accepted: " << lines);
  } catch (const Failure& failure) {
    const std::string message = failure.what();
    INFO(message);
    CHECK(failure.status == status);
    CHECK(message.find(cause) != std::string::npos);
  }
}

/// The three coefficients, times 4.
std::vector<std::int64_t> quarters(const std::string& lines) {
  const UpperBound bound = check_leaf(lines).bound.value();
  std::vector<std::int64_t> values;
  for (const Ratio& ratio : {bound.square, bound.linear, bound.constant}) {
    values.push_back(4 * ratio.top / ratio.bottom);
  }
  return values;
}

TEST_CASE("the rotor's potential gives (m + 1)^2 / 2") {
  CHECK(quarters(rotor) == std::vector<std::int64_t>{2, 4, 2});
  const Finding finding = check_leaf(rotor);
  CHECK(2 * finding.upper.value().top == finding.upper.value().bottom);
  CHECK(finding.verdict == Verdict::undecided);
  CHECK_FALSE(check_leaf("A10A01_------ undecided").upper);
}

TEST_CASE("the bound follows the weights of the first windows") {
  CHECK(quarters(replaced(rotor, "?A>?:2,0", "?A>?:3,1")) == std::vector<std::int64_t>{3, 10, 11});
  CHECK(quarters(replaced(rotor, "??*:2,0", "??*:5,0")) == std::vector<std::int64_t>{5, 10, 5});
  CHECK(quarters(replaced(rotor, "*??:0,0", "*??:0,2")) == std::vector<std::int64_t>{2, 12, 18});
  CHECK(quarters(replaced(rotor, "?A>?:2,0", "?A>?:1000000000,1000000000")).back() ==
        9'000'000'000);
}

TEST_CASE("every missing window is noticed") {
  std::istringstream windows(rotor_windows);
  for (std::string window; windows >> window;) {
    check_fails(replaced(rotor, " " + window, ""), Status::rejected, "is missing");
  }
}

TEST_CASE("each condition on a move can fail") {
  check_fails(replaced(rotor, "?0L*:0,0", "?0L*:0,1"), Status::rejected,
              "gains credit near depth 0");
  check_fails(replaced(rotor, "*0R?:2,0", "*0R?:3,0"), Status::rejected, "at great depth");
  check_fails(replaced(rotor, "??*:2,0", "??*:1,0"), Status::rejected, "the move from");
  check_fails(leaf("A10A01_------", "window 2 scale 2"), Status::rejected, "is not paid for");
}

TEST_CASE("a potential holds for its own table only") {
  check_fails(leaf("A10A00_------"), Status::rejected, "window");
  check_fails(leaf("A10---_------"), Status::rejected, "undefined entry A1");
  check_fails(replaced(rotor, "A10A01_------ undecided", "A10A00_------ undecided"),
              Status::unreadable, "expected");
}

TEST_CASE("degenerate potentials prove nothing") {
  check_fails(leaf("A10A01_------", "window 2 scale 0"), Status::rejected, "scale is zero");
  check_fails(leaf("A10A01_------", "window 1 scale 1"), Status::rejected, "fewer than 2");
  check_fails(leaf("A10A01_------", "window 3 scale 1"), Status::rejected, "is missing");
  check_fails(leaf("A10A01_------", "window 5 scale 1"), Status::incomplete, "limit");
  check_fails(replaced(rotor, rotor_windows, ""), Status::rejected, "is missing");
  check_fails(replaced(rotor, "\n", " 9X:1,1"), Status::rejected, "no move concerns");
}

TEST_CASE("a malformed potential is unreadable") {
  check_fails(replaced(rotor, "\n", " *??:1,1"), Status::unreadable, "listed twice");
  check_fails(replaced(rotor, "potential", "trap"), Status::unreadable, "expected");
  for (const std::string weights : {"", ":", ":0", ":0,", ":-1,0", ":0,0,0", ":1000000001,0"}) {
    check_fails(replaced(rotor, "*??:0,0", "*??" + weights), Status::unreadable, "number");
  }
}

}  // namespace
}  // namespace dualmem::check
