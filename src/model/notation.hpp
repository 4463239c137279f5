// How tables and gadgets are spelled. Parsers ignore letter case and white space, and raise
// InputError with the place and the cause.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/walk.hpp"

namespace dualmem {

struct NamedTable {
  std::string_view name;
  Table table;
};

/// X, Y, Z, R and Q from the paper, and the rotor-router.
[[nodiscard]] const std::vector<NamedTable>& named_tables();
[[nodiscard]] std::optional<std::string_view> name_of(const Table& table);

/// Reads `A10B00_B11A01`, with `---` for an undefined entry, or a name. Of an entry's digits the
/// last is the port, so `AB951` is state AB, symbol 95 and port 1.
[[nodiscard]] Table parse_table(std::string_view text);
/// Reads `A1B0_A0A0`, with `--` for an undefined entry. It must fit the class of its table.
[[nodiscard]] EndpointRule parse_endpoint_rule(std::string_view text, TableClass table_class);
/// Reads what this agent walks on: a gadget, or for a whole algorithm a path such as `0E0R1L0E`.
/// Its first and last node are the endpoints, even if spelled with L or R.
[[nodiscard]] Gadget parse_nodes(std::string_view text, const Agent& agent);
/// Reads `0R0L1R0L`; every symbol must be below `symbols`.
[[nodiscard]] Gadget parse_gadget(std::string_view text, unsigned symbols);

/// A to Z, and then AA, AB and so on, as a spreadsheet names its columns.
[[nodiscard]] std::string state_name(unsigned state);
/// The side to which port 0 leads, or E for an endpoint.
[[nodiscard]] constexpr char letter_of(Node node) {
  if (node.is_endpoint) return 'E';
  return node.port_zero == Side::left ? 'L' : 'R';
}

/// Appends to `text`, for writers of millions of lines.
void append(std::string& text, const Table& table);
void append(std::string& text, const Gadget& gadget);

[[nodiscard]] std::string to_string(const std::optional<Entry>& entry);
[[nodiscard]] std::string to_string(const Table& table);
[[nodiscard]] std::string to_string(const EndpointRule& rule);
/// `A10A01_B10B01/A0A1_B0B1`, or the table alone, and then `+clean` and `+stops` if they hold.
[[nodiscard]] std::string to_string(const Agent& agent);
/// What to call it in a sentence: that, or its program's name, or for a large one its size.
[[nodiscard]] std::string short_name(const Agent& agent);
[[nodiscard]] std::string to_string(Node node);
[[nodiscard]] std::string to_string(const Gadget& gadget);
/// `(left)centre(right)`, or `(left)centre` up to an endpoint; without the start node.
[[nodiscard]] std::string to_string(const Adversary& adversary);
/// `left` or `right`.
[[nodiscard]] inline std::string to_string(Side side) {
  return side == Side::left ? "left" : "right";
}
/// `3x2` for 3 states and 2 symbols.
[[nodiscard]] std::string to_string(TableClass table_class);
/// `clean` or `dirty`.
[[nodiscard]] std::string to_string(Memory memory);
/// `loops`, `exits-left`, `exits-right`, `undefined-entry`, `unfinished`, `explores` or
/// `stops-early`.
[[nodiscard]] std::string to_string(Outcome outcome);
/// The table without its ports: `A1B0_B1A0`.
[[nodiscard]] std::string map_notation(const Table& table);

}  // namespace dualmem
