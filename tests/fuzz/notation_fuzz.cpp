// Tables, gadgets, shards and text decoding. What is read must survive being written and read
// again.
#include "model/notation.hpp"

#include <algorithm>
#include <string>

#include "census/plan.hpp"
#include "check/check.hpp"
#include "fuzz/fuzz.hpp"
#include "model/table_list.hpp"
#include "support/text_view.hpp"

namespace dualmem {
namespace {

void read_table(std::string_view text) {
  const auto table = unless_refused([&] { return parse_table(text); });
  if (!table) return;
  require(table->size() >= 1 && table->size() <= max_entries, "a table is within the limits");
  for (unsigned i = 0; i < table->size(); ++i) {
    const Entry entry = (*table)[i].value_or(Entry{});
    require(entry.next < table->states() && entry.written < table->symbols() && entry.port < 2,
            "an entry stays in its class");
  }
  require(parse_table(to_string(*table)) == *table, "a table reads as it is written");
  require(check::check_leaf(to_string(*table) + " undecided").verdict == check::Verdict::undecided,
          "the checker reads every table");
}

void read_list(std::string_view text) {
  TableListReader reader([](const ListedTable& listed) {
    require(listed.agent.has_value() == listed.error.empty(), "a line gives a table or a cause");
    if (listed.agent) read_table(to_string(listed.agent->table));
  });
  for (; !text.empty(); take(text, 1)) reader.read_line(take(text, text.find('\n')));
  reader.finish();
}

void read_gadget(std::string_view text, unsigned symbols) {
  const auto gadget = unless_refused([&] { return parse_gadget(text, symbols); });
  if (!gadget) return;
  const auto is_known = [&](Node node) { return node.symbol < symbols; };
  require(!gadget->empty() && std::all_of(gadget->begin(), gadget->end(), is_known),
          "a gadget has nodes, and they have the table's symbols");
  require(parse_gadget(to_string(*gadget), symbols) == *gadget, "a gadget reads as it is written");
}

void read_shard(std::string_view text) {
  const auto shard = unless_refused([&] { return parse_shard(text, "--shard"); });
  if (!shard) return;
  require(shard->index < shard->count && shard->count <= check::max_shards, "the shard exists");
  const std::size_t slash = text.find('/');
  require(std::stoull(std::string(text.substr(0, slash))) == shard->index &&
              std::stoull(std::string(text.substr(slash + 1))) == shard->count,
          "a shard is the two numbers given");
}

void read_bytes(std::string_view bytes) {
  const auto text = unless_refused([&] { return decode_text(std::string(bytes), "file"); });
  if (!text) return;
  require(text->find_first_of(std::string_view("\r\0", 2)) == std::string::npos,
          "decoded text has no CR and no NUL");
  require(decode_text("\xEF\xBB\xBF" + *text, "file") == *text, "decoded text is UTF-8");
}

}  // namespace

void fuzz(std::string_view input) {
  read_table(input);
  read_list(input);
  read_gadget(input, 1 + input.size() % max_symbols);
  read_shard(input);
  read_bytes(input);
}

}  // namespace dualmem
