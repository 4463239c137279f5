#include "check/shard.hpp"

#include "check/leaf_queue.hpp"

namespace dualmem::check {
namespace {

/// 24^12 tables fit in 64 bits with room to spare.
constexpr unsigned max_class_entries = 12;

Line line_after(Reader& reader, std::string_view keyword) {
  const std::string_view text = reader.next();
  if (text.empty()) malformed("the file ends before the line " + quote(keyword));
  Line line(text);
  line.keyword(keyword);
  return line;
}

/// Reads a line such as `class 3x2`.
std::pair<std::uint64_t, std::uint64_t> read_pair(Reader& reader, std::string_view keyword,
                                                  char separator) {
  Line line = line_after(reader, keyword);
  std::string_view pair = line.word("its two numbers");
  line.finish();
  const std::uint64_t first = parse_number(cut(pair, separator));
  return {first, parse_number(pair)};
}

std::uint64_t read_number(Reader& reader, std::string_view keyword, std::uint64_t most) {
  Line line = line_after(reader, keyword);
  const std::uint64_t number = line.number("its number", most);
  line.finish();
  return number;
}

std::string describe(const Shard& shard) {
  return "shard " + std::to_string(shard.index) + "/" + std::to_string(shard.count) + " of class " +
         std::to_string(shard.states) + "x" + std::to_string(shard.symbols) + " at depth " +
         std::to_string(shard.depth);
}

}  // namespace

Shard read_header(Reader& reader, std::string_view kind) {
  Line line = line_after(reader, "DUALMEM");
  line.keyword(kind);
  if (line.number("the version") != 1) malformed("only version 1 of the format is known");
  line.finish();
  const auto [states, symbols] = read_pair(reader, "CLASS", 'X');
  if (states == 0 || symbols == 0) malformed("a class needs a state and a symbol");
  if (states > max_names || symbols > max_names) past_limit("states or symbols", max_names);
  if (states * symbols > max_class_entries) past_limit("entries in a table", max_class_entries);
  const auto [index, count] = read_pair(reader, "SHARD", '/');
  if (index >= count) malformed("shards count from 0 and stop before their number");
  if (count > max_shards) past_limit("shards", max_shards);
  const std::uint64_t depth = read_number(reader, "DEPTH", states * symbols);
  return {static_cast<unsigned>(states),
          static_cast<unsigned>(symbols),
          static_cast<unsigned>(depth),
          index,
          count,
          {}};
}

std::uint64_t class_size(const Shard& shard) {
  const std::uint64_t entries = std::uint64_t{shard.states} * shard.symbols;
  std::uint64_t size = 1;
  for (std::uint64_t i = 0; i < entries; ++i) size *= 2 * entries;
  return size;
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

std::string write_receipt(const Shard& shard) {
  using std::to_string;
  return "dualmem receipt 1\nclass " + to_string(shard.states) + "x" + to_string(shard.symbols) +
         "\nshard " + to_string(shard.index) + "/" + to_string(shard.count) + "\ndepth " +
         to_string(shard.depth) + "\nlooping " + to_string(shard.counts.looping) + "\nquadratic " +
         to_string(shard.counts.quadratic) + "\nundecided " + to_string(shard.counts.undecided) +
         "\nnever_loops " + to_string(shard.counts.never_loops) + "\nend\n";
}

std::vector<Shard> read_receipts(std::istream& input, const std::string& name) {
  return read_all(input, name, [](Reader& reader) {
    Shard shard = read_header(reader, "RECEIPT");
    shard.counts.looping = read_number(reader, "LOOPING", class_size(shard));
    shard.counts.quadratic = read_number(reader, "QUADRATIC", class_size(shard));
    shard.counts.undecided = read_number(reader, "UNDECIDED", class_size(shard));
    shard.counts.never_loops = read_number(reader, "NEVER_LOOPS", shard.counts.tables());
    line_after(reader, "END").finish();
    return shard;
  });
}

Coverage check_coverage(const std::vector<Shard>& shards) {
  if (shards.empty()) malformed("there is no certificate to check");
  const Shard& first = shards.front();
  Coverage coverage;
  coverage.class_tables = class_size(first);
  std::vector<bool> seen(first.count);
  for (const Shard& shard : shards) {
    if (shard.states != first.states || shard.symbols != first.symbols ||
        shard.depth != first.depth || shard.count != first.count) {
      reject(describe(shard) + " does not belong with " + describe(first));
    }
    if (seen.at(shard.index)) reject("overlap: " + describe(shard) + " appears twice");
    seen[shard.index] = true;
    coverage.counts.add(shard.counts);
    if (coverage.counts.tables() > coverage.class_tables) reject("the weights exceed the class");
  }
  for (std::uint64_t index = 0; index < first.count; ++index) {
    if (!seen[index]) coverage.missing.push_back(index);
  }
  if (coverage.missing.empty() && coverage.counts.tables() != coverage.class_tables) {
    reject("the weights do not add up to the class");
  }
  return coverage;
}

}  // namespace dualmem::check
