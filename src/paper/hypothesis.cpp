#include "paper/hypothesis.hpp"

#include <array>

#include "model/notation.hpp"
#include "support/lists.hpp"

namespace dualmem::paper {
namespace {

/// For each entry and each of its three parts, the tables in which that part is 1.
using Planes = std::array<std::array<TableSet, 3>, one_bit_class.entries()>;

Planes make_planes() {
  Planes planes;
  for (std::size_t number = 0; number < table_count; ++number) {
    for (unsigned i = 0; i < planes.size(); ++i) {
      const Entry entry = *one_bit_table(number)[i];
      planes[i][0][number] = entry.next != 0;
      planes[i][1][number] = entry.written != 0;
      planes[i][2][number] = entry.port != 0;
    }
  }
  return planes;
}

TableSet tables_with_one(const Term& term, Naming naming) {
  static const Planes planes = make_planes();
  if (!term.reads_entry) return naming[term.first] != 0 ? ~TableSet() : TableSet();
  return planes[2 * naming[term.first] + naming[term.second]][static_cast<std::size_t>(term.sort)];
}

Variables variables_of(const Term& term) {
  return term.first.mask() | (term.reads_entry ? term.second.mask() : 0);
}

}  // namespace

const Table& one_bit_table(std::size_t number) {
  static const std::vector<Table> tables = all_tables(one_bit_class);
  return tables[number];
}

std::vector<std::size_t> members(const TableSet& tables) {
  std::vector<std::size_t> numbers;
  if (tables.none()) return numbers;
  for (std::size_t number = 0; number < table_count; ++number) {
    if (tables[number]) numbers.push_back(number);
  }
  return numbers;
}

std::vector<Naming> extensions(Naming naming, Variables more) {
  const Variables free = more & ~naming.bound;
  std::vector<Naming> namings;
  for (Variables ones = 0; ones <= free; ++ones) {
    if ((ones & ~free) == 0) namings.push_back({naming.bound | free, naming.ones | ones});
  }
  return namings;
}

Variables variables_of(const Hypothesis& hypothesis) {
  Variables used = 0;
  for (const Clause& clause : hypothesis) {
    for (const Comparison& comparison : clause.alternatives) {
      for (const auto& [left, right] : comparison.pairs) {
        used |= variables_of(left) | variables_of(right);
      }
    }
  }
  return used;
}

TableSet tables_meeting(const Clause& clause, Naming naming) {
  TableSet tables;
  for (const Comparison& comparison : clause.alternatives) {
    TableSet differing;
    for (const auto& [left, right] : comparison.pairs) {
      differing |= tables_with_one(left, naming) ^ tables_with_one(right, naming);
    }
    tables |= comparison.equal ? ~differing : differing;
  }
  return tables;
}

TableSet tables_meeting(const Hypothesis& hypothesis, Naming naming) {
  TableSet tables = ~TableSet();
  for (const Clause& clause : hypothesis) tables &= tables_meeting(clause, naming);
  return tables;
}

TableSet tables_meeting_somehow(const Hypothesis& hypothesis, Naming naming) {
  TableSet tables;
  for (const Naming full : extensions(naming, variables_of(hypothesis))) {
    tables |= tables_meeting(hypothesis, full);
  }
  return tables;
}

std::string to_string(Literal literal) {
  return variable_letters[literal.variable] + std::string(literal.primed ? "'" : "");
}

std::string to_string(Naming naming) {
  std::vector<std::string> parts;
  for (Literal literal; literal.variable < variable_letters.size(); ++literal.variable) {
    if ((naming.bound & literal.mask()) == 0) continue;
    const unsigned value = naming[literal];
    parts.push_back(to_string(literal) + " = " +
                    (literal.sort() == Sort::state ? state_name(value) : std::to_string(value)));
  }
  return joined(parts, ", ");
}

std::vector<std::string> letters_of(Variables variables) {
  std::vector<std::string> letters;
  for (Literal literal; literal.variable < variable_letters.size(); ++literal.variable) {
    if ((variables & literal.mask()) != 0) letters.push_back(to_string(literal));
  }
  return letters;
}

}  // namespace dualmem::paper
