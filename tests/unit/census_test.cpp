#include <doctest/doctest.h>

#include <set>
#include <sstream>

#include "census/certificate_file.hpp"
#include "model/notation.hpp"
#include "model/symmetry.hpp"

using namespace dualmem;

namespace {

void add_whole_tables(const Branch& branch, unsigned entry, std::vector<Branch>& found) {
  if (entry == 0) {
    found.push_back(branch);
    return;
  }
  for (const Branch& child : children(branch, entry - 1)) add_whole_tables(child, entry - 1, found);
}

}  // namespace

TEST_CASE("children that stand for others lose no symmetry class and no weight") {
  for (const TableClass in : {one_bit_class, TableClass{4, 1}, TableClass{1, 4}}) {
    std::vector<Branch> found;
    add_whole_tables({Table(in), count_tables(in)}, in.entries(), found);
    CHECK(found.size() < count_tables(in));
    std::map<Table, std::uint64_t> weights;
    for (const Branch& branch : found)
      weights[symmetry_class(branch.table).front()] += branch.weight;
    std::map<Table, std::uint64_t> sizes;
    for (const Table& table : all_tables(in)) ++sizes[symmetry_class(table).front()];
    CHECK(weights == sizes);
  }
}

TEST_CASE("shards are disjoint, complete and of nearly equal size") {
  const TableClass in{2, 3};
  const std::size_t all = units(in).size();
  for (const std::uint64_t count : {2, 7, 12}) {
    std::set<Table> seen;
    for (std::uint64_t index = 0; index < count; ++index) {
      std::size_t size = 0;
      UnitCursor cursor(in, {index, count});
      for (; const auto unit = cursor.next(); ++size) CHECK(seen.insert(unit->table).second);
      CHECK(size + 3 >= all / count);
      CHECK(size <= all / count + 3);
    }
    CHECK(seen.size() == all);
  }
}

TEST_CASE("a draft cut at any byte keeps whole units only") {
  const Plan plan{.table_class = {1, 3}};
  std::string text = certificate_header(plan);
  std::vector<std::uint64_t> ends{text.size()};
  for (const Branch& unit : units(plan.table_class))
    ends.push_back((text += search_unit(unit, plan)).size());
  text += certificate_end;
  std::uint64_t most = 0;
  for (std::size_t cut = 0; cut <= text.size(); ++cut) {
    std::istringstream draft(text.substr(0, cut));
    const FinishedWork finished = finished_work(draft, plan);
    REQUIRE(finished.bytes <= cut);
    REQUIRE(finished.bytes == (cut < ends[0] ? 0 : ends[finished.units]));
    most = std::max(most, finished.units);
  }
  CHECK(most == ends.size() - 2);
  std::istringstream other(text);
  CHECK(finished_work(other, {.table_class = {1, 3}, .shard = {0, 2}}).bytes == 0);
}
