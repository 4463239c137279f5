#include "search/trap.hpp"

#include <doctest/doctest.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <map>

#include "model/notation.hpp"
#include "plain_traps.hpp"
#include "random_tables.hpp"

using namespace dualmem;

namespace {

/// A second method for two states and two symbols, which shares neither the lazy adversary nor the
/// cycle detection. For fixed ports, every configuration is a vertex and every move an edge. There
/// is a trap if a vertex in state A leads into a strong component of more than one vertex.
class ConfigurationGraph {
 public:
  ConfigurationGraph(const Table& table, unsigned nodes, unsigned ports)
      : nodes_(nodes), graph_(std::size_t{2} * nodes << nodes), component_(num_vertices(graph_)) {
    for (unsigned symbols = 0; symbols < 1U << nodes; ++symbols) {
      for (unsigned place = 0; place < 2 * nodes; ++place) {
        const unsigned at = place / 2;
        const Entry entry = table.at(place % 2, symbols >> at & 1U).value();
        const unsigned to = (ports >> at & 1U) != entry.port ? at + 1 : at - 1;
        const unsigned written = (symbols & ~(1U << at)) | unsigned{entry.written} << at;
        if (to < nodes)
          add_edge(vertex(symbols, at, place % 2), vertex(written, to, entry.next), graph_);
      }
    }
    sizes_.resize(strong_components(graph_, component_.data()));
    for (const std::size_t component : component_) ++sizes_[component];
  }

  [[nodiscard]] bool traps(unsigned symbols, unsigned start) const {
    std::size_t now = vertex(symbols, start, 0);
    while (sizes_[component_[now]] == 1 && out_degree(now, graph_) == 1) {
      now = *adjacent_vertices(now, graph_).first;
    }
    return sizes_[component_[now]] > 1;
  }

  [[nodiscard]] bool has_trap() const {
    for (unsigned i = 0; i < nodes_ << nodes_; ++i) {
      if (traps(i / nodes_, i % nodes_)) return true;
    }
    return false;
  }

 private:
  [[nodiscard]] std::size_t vertex(unsigned symbols, unsigned at, unsigned state) const {
    return (std::size_t{symbols} * nodes_ + at) * 2 + state;
  }

  unsigned nodes_;
  boost::adjacency_list<> graph_;
  std::vector<std::size_t> component_, sizes_;
};

bool graph_has_trap(const Table& table, unsigned nodes) {
  for (unsigned ports = 0; ports < 1U << nodes; ++ports) {
    if (ConfigurationGraph(table, nodes, ports).has_trap()) return true;
  }
  return false;
}

bool graph_confirms(const Table& table, const Trap& trap) {
  unsigned ports = 0;
  unsigned symbols = 0;
  for (unsigned i = 0; i < trap.gadget.size(); ++i) {
    ports |= (trap.gadget[i].port_zero == Side::right ? 1U : 0U) << i;
    symbols |= unsigned{trap.gadget[i].symbol} << i;
  }
  return ConfigurationGraph(table, trap.gadget.size(), ports).traps(symbols, trap.start);
}

}  // namespace

TEST_CASE("configuration graphs confirm every one-bit trap, and that none is smaller") {
  std::map<std::size_t, int> tables_by_size;
  for (const Table& table : all_tables(one_bit_class)) {
    CAPTURE(to_string(table));
    const std::optional<Trap> trap = find_smallest_trap(table, 7);
    ++tables_by_size[trap ? trap->gadget.size() : 0];
    if (trap) CHECK(graph_confirms(table, *trap));
    // A smaller trap could be padded to this size.
    CHECK_FALSE(graph_has_trap(table, trap ? trap->gadget.size() - 1 : 5));
  }
  CHECK(tables_by_size ==
        std::map<std::size_t, int>{{0, 232}, {2, 3080}, {3, 504}, {4, 272}, {6, 8}});
}

TEST_CASE("the tuned search finds a trap of the same size as the plain one") {
  constexpr unsigned seed = 5;
  std::mt19937 random(seed);
  for (const TableClass in : {TableClass{1, 1}, {2, 2}, {3, 2}, {2, 3}, {8, 2}, {4, 4}, {2, 8}}) {
    for (int round = 0; round < 300; ++round) {
      const Table table = random_table(random, in, round % 2 == 0 ? 0 : 5);
      INFO("seed ", seed, ": ", to_string(table));
      const std::size_t most = in.symbols > 2 ? 4 : 6;
      const std::optional<Trap> tuned = find_smallest_trap(table, most);
      const std::optional<Trap> plain = find_smallest_trap_plain(table, most);
      REQUIRE(tuned.has_value() == plain.has_value());
      if (!tuned) continue;
      CHECK(tuned->gadget.size() == plain->gadget.size());
      CHECK(walk(table, *tuned).outcome == Outcome::loops);
    }
  }
}
