// Coverage: rebuilds the tree of one certificate. The checker works out which table is due on each
// line and what it weighs, so a file can neither skip a case nor count one twice.
#include <algorithm>

#include "check/leaf_queue.hpp"
#include "check/shard.hpp"

namespace dualmem::check {
namespace {

/// The names that a table has not used, of which the first stands for all.
struct Names {
  unsigned count = 0;
  unsigned used = 0;  ///< One bit for each name.

  /// How many names this one stands for; 0 if another stands for it.
  [[nodiscard]] std::uint64_t share(unsigned name) const {
    if ((used >> name & 1U) != 0) return 1;
    std::uint64_t unused = 0;
    for (unsigned other = 0; other < count; ++other) {
      if ((used >> other & 1U) != 0) continue;
      if (other < name) return 0;
      ++unused;
    }
    return unused;
  }
  [[nodiscard]] Names with(unsigned name) const { return {count, used | 1U << name}; }
};

/// What is known at a node of the tree, apart from its table.
struct Branch {
  Names states, symbols, ports;
  std::uint64_t weight = 0;
};

class TreeWalk {
 public:
  TreeWalk(Reader& reader, const Shard& shard, const Options& options)
      : reader_(reader), shard_(shard), options_(options), leaves_(std::max(options.threads, 1U)) {
    for (unsigned state = 0; state < shard.states; ++state) {
      table_.append(state == 0 ? "" : "_").append(3 * std::size_t{shard.symbols}, '-');
    }
  }

  Counts check() {
    visit_top({{shard_.states, 1}, {shard_.symbols, 0}, {2, 0}, class_size(shard_)}, 0);
    Line last(next_line());
    if (last.word("the end") != "END") reject("the tree is complete, but the file goes on");
    last.finish();
    return leaves_.finish();
  }

 private:
  /// Calls `visit` on each child, with table_ set to the child's.
  template <typename Visit>
  void split(const Branch& parent, unsigned state, unsigned symbol, const Visit& visit) {
    const std::size_t at = state * (3 * std::size_t{shard_.symbols} + 1) + 3 * std::size_t{symbol};
    if (table_[at] != '-') reject("the entry to split is defined already");
    const Names states = parent.states.with(state);
    const Names symbols = parent.symbols.with(symbol);
    const std::uint64_t each = parent.weight / (2 * std::uint64_t{states.count} * symbols.count);
    for (unsigned next = 0; next < states.count; ++next) {
      for (unsigned written = 0; written < symbols.count; ++written) {
        for (unsigned port = 0; port < 2; ++port) {
          const std::uint64_t share =
              states.share(next) * symbols.share(written) * parent.ports.share(port);
          if (share == 0) continue;
          table_[at] = static_cast<char>('A' + next);
          table_[at + 1] = static_cast<char>('0' + written);
          table_[at + 2] = static_cast<char>('0' + port);
          visit(Branch{states.with(next), symbols.with(written), {2, 0b11}, each * share});
        }
      }
    }
    table_.replace(at, 3, "---");
  }

  void visit_top(const Branch& branch, unsigned level) {
    if (level < shard_.depth) {
      split(branch, level / shard_.symbols, level % shard_.symbols,
            [&](const Branch& child) { visit_top(child, level + 1); });
      return;
    }
    if (shard_of_unit(units_++, shard_.count) == shard_.index) visit_written(branch);
    passed_ += branch.weight;
    if (options_.progress) options_.progress(passed_, class_size(shard_));
  }

  void visit_written(const Branch& branch) {
    const std::string_view text = next_line();
    Line line(text);
    const std::string_view table = line.word("the table");
    if (table != table_) {
      if (table != "END") static_cast<void>(parse_table(table));
      reject("the table " + table_ + " is due here, not " + quote(table));
    }
    if (line.word("the kind of node") != "SPLIT") {
      leaves_.add_leaf(text, reader_.line_number(), branch.weight);
      take_potential();
      return;
    }
    const std::string_view entry = line.word("the entry to split");
    line.finish();
    const unsigned state = parse_state(entry.substr(0, 1), Table{shard_.states, shard_.symbols});
    const auto symbol = static_cast<unsigned>(parse_number(entry.substr(1), shard_.symbols - 1));
    split(branch, state, symbol, [&](const Branch& child) { visit_written(child); });
  }

  void take_potential() {
    const std::string_view text = next_line();
    Line line(text);
    if (line.word("the table") == table_ && line.word("the kind of node") == "POTENTIAL") {
      leaves_.add_potential(text);
    } else {
      reader_.put_back();
    }
  }

  std::string_view next_line() {
    const std::string_view text = reader_.next();
    if (text.empty()) malformed("the file is truncated: it has no line \"end\"");
    return text;
  }

  Reader& reader_;
  const Shard& shard_;
  const Options& options_;
  LeafQueue leaves_;
  std::string table_;
  std::uint64_t units_ = 0;
  std::uint64_t passed_ = 0;
};

}  // namespace

std::vector<Shard> check_stream(std::istream& input, const std::string& name,
                                const Options& options) {
  return read_all(input, name, [&](Reader& reader) {
    Shard shard = read_header(reader, "CERTIFICATE");
    shard.counts = TreeWalk(reader, shard, options).check();
    return shard;
  });
}

}  // namespace dualmem::check
