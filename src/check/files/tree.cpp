// Follows the lines of a certificate through the cases that are due, and hands each leaf to the
// rules with its weight.
#include <sstream>

#include "check/files/leaf_queue.hpp"
#include "check/rules/cases.hpp"
#include "check/rules/whole.hpp"

namespace dualmem::check {
namespace {

/// A table begins with an entry such as `A00` or `---`, and a kind with two letters.
bool begins_with_table(std::string_view text) { return text.size() < 2 || text[1] < 'A'; }

std::string_view next_line(Reader& reader) {
  const std::string_view text = reader.next();
  if (text.empty()) malformed("the file is truncated: it has no line \"end\"");
  return text;
}

class TreeWalk {
 public:
  TreeWalk(Reader& reader, Shard& shard, const Options& options)
      : reader_(reader), shard_(shard), options_(options), leaves_(options, shard.format) {}

  void check() {
    std::uint64_t units = 0;
    std::uint64_t passed = 0;
    std::uint64_t due = 0;
    visit_units(shard_, [&](const Case& unit) {
      if (shard_of_unit(units++, shard_.count) == shard_.index) {
        due += unit.weight;
        visit_unit(unit);
      }
      passed += unit.weight;
      if (options_.progress) options_.progress(passed, class_size(shard_));
    });
    Line last(next_line(reader_));
    if (last.word("the end") != "END") reject("the tree is complete, but the file goes on");
    last.finish();
    shard_.counts = leaves_.finish();
    if (shard_.counts.tables() != due || passed != class_size(shard_)) {
      throw Failure(Status::incomplete, "the checker has not accounted for every table");
    }
  }

 private:
  /// From format 2 on, a unit's leaf may define fewer entries, and then serves the next units too.
  void visit_unit(const Case& unit) {
    if (cover_ && extends(unit.table, *cover_)) return charge(unit);
    cover_.reset();
    Line line(next_line(reader_));
    const std::string_view text = line.word("the table");
    const Table table = text == "END" ? Table{} : parse_agent_of(shard_, text).table;
    const bool is_leaf = !line.rest().starts_with("SPLIT");
    if (shard_.format >= 2 && is_leaf && extends(unit.table, table)) {
      cover_ = table;
      return take_leaf(table, line, unit);
    }
    require_due(unit.table, text);
    visit_claim(unit, line);
  }

  void visit_child(const Case& child) {
    Line line(next_line(reader_));
    if (shard_.format < 2 || begins_with_table(line.rest()) || line.rest().starts_with("END")) {
      require_due(child.table, line.word("the table"));
    }
    visit_claim(child, line);
  }

  void require_due(const Table& due, std::string_view found) const {
    const std::string spelling = spell(due);
    if (found == spelling) return;
    if (found != "END") static_cast<void>(parse_agent_of(shard_, found));
    reject("the table " + spelling + " is due here, not " + quote(found));
  }

  void visit_claim(const Case& node, Line line) {
    Line after_kind = line;
    if (after_kind.word("the kind of node") != "SPLIT") {
      return take_leaf(node.table, line, node);
    }
    const std::string_view entry = after_kind.word("the entry to split");
    after_kind.finish();
    const unsigned state = parse_state(entry.substr(0, 1), node.table);
    const auto symbol = static_cast<unsigned>(parse_number(entry.substr(1), shard_.symbols - 1));
    ++shard_.splits;
    split(node, state * shard_.symbols + symbol, [this](const Case& child) { visit_child(child); });
  }

  /// The next line belongs to the leaf if it is a potential for the same table.
  void take_leaf(const Table& table, Line claim, const Case& due) {
    leaves_.add_leaf(table, claim.rest(), reader_.line_number());
    charge(due);
    Line next(next_line(reader_));
    const bool has_table = shard_.format < 2 || begins_with_table(next.rest());
    const std::string_view named = has_table ? next.word("the table") : "";
    if (next.rest().starts_with("POTENTIAL") && (!has_table || named == spell(table))) {
      leaves_.add_potential(next.rest());
    } else {
      reader_.put_back();
    }
  }

  /// The last leaf settles this case.
  void charge(const Case& due) {
    leaves_.add_weight(due.weight);
    if (options_.on_case) options_.on_case(due);
  }

  Reader& reader_;
  Shard& shard_;
  const Options& options_;
  LeafQueue leaves_;
  std::optional<Table> cover_;  ///< The table of the last unit's leaf, if that was its only line.
};

/// Whole algorithms need no tree: each line stands by itself.
Counts check_whole_lines(Reader& reader, const Shard& shard, const Options& options) {
  WholeClass algorithms(shard);
  Line line(next_line(reader));
  for (; !line.rest().starts_with("END"); line = Line(next_line(reader))) {
    const Agent agent = parse_agent_of(shard, line.word("the algorithm"));
    algorithms.add(agent, check_whole_claim(agent, line));
  }
  line.keyword("END");
  line.finish();
  return algorithms.count(options.on_algorithm);
}

}  // namespace

std::vector<Shard> check_stream(std::istream& input, const std::string& name,
                                const Options& options) {
  return read_all(input, name, [&](Reader& reader) {
    Shard shard = read_header(reader, "CERTIFICATE");
    if (shard.has_endpoints) {
      shard.counts = check_whole_lines(reader, shard, options);
    } else {
      TreeWalk(reader, shard, options).check();
    }
    return shard;
  });
}

Finding check_leaf(std::string_view lines) {
  std::istringstream input{std::string(lines)};
  return check_leaf(input);
}

Finding check_leaf(std::istream& input) {
  Reader reader(input);
  const std::string first(reader.next());
  const std::string second(reader.next());
  if (!reader.next().empty()) malformed("a leaf has at most two lines");
  Line leaf(first);
  Line potential(second);
  const Agent agent = read_agent(leaf);
  if (!second.empty()) {
    // Both lines are about one agent, under one merging.
    Line subject(std::string_view(first).substr(0, first.size() - leaf.rest().size()));
    while (!subject.at_end()) potential.keyword(subject.word("the table"));
    Line(potential).keyword("POTENTIAL");
  }
  if (!agent.has_rule)
    return check_claims(agent.table, leaf.rest(), potential.rest(), newest_format);
  const Finding finding = check_whole_claim(agent, leaf);
  return second.empty() ? finding : together(finding, check_whole_claim(agent, potential));
}

}  // namespace dualmem::check
