#include "check/files/header.hpp"

#include <tuple>

#include "check/rules/cases.hpp"

namespace dualmem::check {
namespace {

/// 24^12 tables fit in 64 bits with room to spare.
constexpr unsigned max_class_entries = 12;
/// A unit may have no line, so the length of the file does not bound the work on the units.
constexpr std::uint64_t max_top_tables = 100'000'000;

/// Reads a word such as `3x2`.
std::pair<std::uint64_t, std::uint64_t> read_pair(Line& line, char separator) {
  std::string_view pair = line.word("its two numbers");
  const std::uint64_t first = parse_number(cut(pair, separator));
  return {first, parse_number(pair)};
}

/// Reads the lines `shard I/N` and `depth D`.
void read_place(Reader& reader, Shard& shard) {
  Line line = line_after(reader, "SHARD");
  std::tie(shard.index, shard.count) = read_pair(line, '/');
  line.finish();
  if (shard.index >= shard.count) malformed("shards count from 0 and stop before their number");
  if (shard.count > max_shards) past_limit("shards", max_shards);
  const unsigned entries = shard.states * shard.symbols;
  shard.depth = static_cast<unsigned>(read_number(reader, "DEPTH", entries));
  if (shard.format >= 2 && completions(entries, shard.depth) > max_top_tables) {
    past_limit("tables at the depth of the units", max_top_tables);
  }
}

}  // namespace

Line line_after(Reader& reader, std::string_view keyword) {
  const std::string_view text = reader.next();
  if (text.empty()) malformed("the file ends before the line " + quote(keyword));
  Line line(text);
  line.keyword(keyword);
  return line;
}

std::uint64_t read_number(Reader& reader, std::string_view keyword, std::uint64_t most) {
  Line line = line_after(reader, keyword);
  const std::uint64_t number = line.number("its number", most);
  line.finish();
  return number;
}

Shard read_header(Reader& reader, std::string_view kind) {
  Line line = line_after(reader, "DUALMEM");
  line.keyword(kind);
  const std::uint64_t format = line.number("the version");
  if (format < 1 || format > newest_format)
    malformed("only versions 1 to 3 of the format are known");
  line.finish();
  line = line_after(reader, "CLASS");
  const auto [states, symbols] = read_pair(line, 'X');
  const bool has_endpoints = format >= 2 && kind == "CERTIFICATE" && line.take("ENDPOINTS");
  const bool is_clean = format >= 3 && line.take("CLEAN");
  line.finish();
  if (states == 0 || symbols == 0) malformed("a class needs a state and a symbol");
  if (states > max_small_names || symbols > max_small_names)
    past_limit("states or symbols", max_small_names);
  if (states * symbols > max_class_entries) past_limit("entries in a table", max_class_entries);
  Shard shard{.format = static_cast<unsigned>(format),
              .states = static_cast<unsigned>(states),
              .symbols = static_cast<unsigned>(symbols),
              .has_endpoints = has_endpoints,
              .is_clean = is_clean};
  if (!has_endpoints) {
    read_place(reader, shard);
  } else if (states * symbols > max_whole_entries) {
    past_limit("entries in a table with endpoints", max_whole_entries);
  }
  return shard;
}

std::vector<Shard> read_all(std::istream& input, const std::string& name,
                            const std::function<Shard(Reader&)>& read) {
  Reader reader(input);
  std::vector<Shard> shards;
  try {
    if (reader.next().empty()) malformed("the file is empty");
    do {
      reader.put_back();
      shards.push_back(read(reader));
    } while (!reader.next().empty());
  } catch (const PlacedFailure& failure) {
    throw Failure(failure.status, name + ", " + failure.what());
  } catch (const Failure& failure) {
    if (reader.line_number() == 0) throw Failure(failure.status, name + ": " + failure.what());
    throw Failure(failure.status,
                  name + ", " + PlacedFailure(failure, reader.line_number()).what());
  }
  return shards;
}

}  // namespace dualmem::check
