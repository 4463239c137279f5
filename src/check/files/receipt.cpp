#include "check/files/receipt.hpp"

#include "check/files/header.hpp"
#include "check/rules/cases.hpp"

namespace dualmem::check {
namespace {

Ratio parse_ratio(std::string_view text) {
  const bool is_whole = text.find('/') == std::string_view::npos;
  const auto top = static_cast<std::int64_t>(parse_number(cut(text, '/'), INT64_MAX));
  const auto bottom = static_cast<std::int64_t>(is_whole ? 1 : parse_number(text, INT64_MAX));
  if (bottom == 0) malformed("a coefficient divides by zero");
  return {top, bottom};
}

/// Reads lines `coefficients LOWER UPPER TABLES` until every table that never loops has its own.
/// In that of linear tables, whose UPPER is 0, their constant follows.
void read_coefficients(Reader& reader, Counts& counts) {
  std::uint64_t without_lower = 0;
  std::uint64_t linear = 0;
  for (std::uint64_t listed = 0; listed < counts.never_loops;) {
    Line line = line_after(reader, "COEFFICIENTS");
    const std::string_view lower = line.word("the lower coefficient");
    Coefficients pair{lower == "-" ? std::nullopt : std::optional(parse_ratio(lower)),
                      parse_ratio(line.word("the upper coefficient"))};
    const std::uint64_t tables = line.number("the tables", counts.never_loops - listed);
    if (pair.is_linear()) pair.constant = parse_ratio(line.word("the constant"));
    line.finish();
    if (pair.lower && pair.upper < *pair.lower) reject("a lower bound is above its upper bound");
    counts.coefficients[pair] += tables;
    listed += tables;
    without_lower += pair.lower ? 0 : tables;
    linear += pair.is_linear() ? tables : 0;
  }
  if (linear != counts.linear || without_lower > counts.undecided + linear ||
      counts.never_loops - without_lower > counts.quadratic) {
    reject("the coefficients do not fit the verdicts");
  }
}

Shard read_receipt(Reader& reader) {
  Shard shard = read_header(reader, "RECEIPT");
  shard.has_old_receipt = shard.format == 1;
  if (!shard.has_old_receipt) {
    shard.format = static_cast<unsigned>(read_number(reader, "CERTIFICATE", newest_format));
    if (shard.format == 0) malformed("there is no certificate format 0");
    if (shard.is_clean && shard.format < 3) malformed("clean memory needs certificate format 3");
  }
  Counts& counts = shard.counts;
  counts.looping = read_number(reader, "LOOPING", class_size(shard));
  counts.quadratic = read_number(reader, "QUADRATIC", class_size(shard));
  if (shard.is_clean) counts.linear = read_number(reader, "LINEAR", class_size(shard));
  counts.undecided = read_number(reader, "UNDECIDED", class_size(shard));
  counts.never_loops = read_number(reader, "NEVER_LOOPS", counts.tables());
  if (counts.looping + counts.never_loops > counts.tables()) {
    reject("the receipt is impossible: some table would both loop and never loop");
  }
  if (!shard.has_old_receipt) read_coefficients(reader, counts);
  line_after(reader, "END").finish();
  return shard;
}

}  // namespace

std::string write_receipt(const Shard& shard) {
  if (shard.has_endpoints) malformed("whole algorithms come in one file, which has no receipt");
  using std::to_string;
  const Counts& counts = shard.counts;
  const std::string size = to_string(shard.states) + "x" + to_string(shard.symbols);
  std::string text =
      "dualmem receipt " + (shard.is_clean ? "3\nclass " + size + " clean" : "2\nclass " + size) +
      "\nshard " + to_string(shard.index) + "/" + to_string(shard.count) + "\ndepth " +
      to_string(shard.depth) + "\ncertificate " + to_string(shard.format) + "\nlooping " +
      to_string(counts.looping) + "\nquadratic " + to_string(counts.quadratic) +
      (shard.is_clean ? "\nlinear " + to_string(counts.linear) : "") + "\nundecided " +
      to_string(counts.undecided) + "\nnever_loops " + to_string(counts.never_loops) + "\n";
  for (const auto& [pair, tables] : counts.coefficients) {
    text += "coefficients " + (pair.lower ? to_string(*pair.lower) : "-") + " " +
            to_string(pair.upper) + " " + to_string(tables) +
            (pair.is_linear() ? " " + to_string(pair.constant) : "") + "\n";
  }
  return text + "end\n";
}

std::vector<Shard> read_receipts(std::istream& input, const std::string& name) {
  return read_all(input, name, read_receipt);
}

}  // namespace dualmem::check
