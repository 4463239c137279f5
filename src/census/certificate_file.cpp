#include "census/certificate_file.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "certificate/spelling.hpp"
#include "model/notation.hpp"
#include "search/potential/potential.hpp"
#include "support/error.hpp"

namespace dualmem {

constexpr unsigned max_entries_spelled_out = 6;

std::string certificate_header(const Plan& plan) {
  return fmt::format("dualmem certificate 2\nclass {}\nshard {}/{}\ndepth {}\n# dualmem {}, {}{}\n",
                     to_string(plan.table_class), plan.shard.index, plan.shard.count,
                     unit_depth(plan.table_class), DUALMEM_VERSION,
                     plan.strategy() == Strategy::quick ? "first certificate found" : "traps first",
                     plan.upper_bounds ? ", upper bounds" : "");
}

std::string search_root(const Table& root, const Plan& plan) {
  // They would be half of a file that nobody reads line by line.
  const bool omits_tables = root.size() > max_entries_spelled_out;
  std::string text;
  grow(root, plan.strategy(), [&](const TreeNode& node) {
    const Table& table = node.table;
    const bool is_holdout = !node.split && std::holds_alternative<Undecided>(node.certificate);
    if (!omits_tables || text.empty() || is_holdout) {
      append(text, table);
      text += ' ';
    }
    if (node.split) {
      text.append("split ").append({state_letter(*node.split / table.symbols()),
                                    digit(*node.split % table.symbols()), '\n'});
      return;
    }
    append_claim(text, node.certificate);
    text += '\n';
    if (!plan.upper_bounds || std::holds_alternative<Trap>(node.certificate)) return;
    const PotentialSearch found = find_potential_of_class(table);
    if (found.potential) text += potential_line(table, *found.potential) + '\n';
  });
  return text;
}

std::ifstream open_earlier(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (const int error = errno; !file && error != ENOENT) {
    throw std::system_error(error, std::generic_category(), path.string() + ": cannot be opened");
  }
  file.exceptions(std::ios::badbit);
  return file;
}

bool has_header(std::istream& file, const Plan& plan) {
  const std::string header = certificate_header(plan);
  std::string found(header.size(), '\0');
  file.read(found.data(), static_cast<std::streamsize>(found.size()));
  return found == header;
}

void refuse_old_shards(const Plan& plan) {
  if (!std::filesystem::is_directory(plan.folder.value())) return;
  for (const auto& entry : std::filesystem::directory_iterator(*plan.folder)) {
    const std::string name = entry.path().filename().string();
    const bool is_finished = name.ends_with(".cert") || name.ends_with(".receipt");
    if (!is_finished || !name.starts_with(to_string(plan.table_class) + "-") ||
        name.find("-of-") == std::string::npos) {
      continue;
    }
    std::string head(128, '\0');  // A receipt names its certificate's format in the fifth line.
    open_earlier(entry.path()).read(head.data(), std::ssize(head));
    const auto has = [&](const char* words) { return head.find(words) != std::string::npos; };
    // No run adds a new shard to old ones, so one finished shard speaks for the folder.
    if (has("certificate 2")) return;
    if (!has("certificate 1") && !has("receipt 1")) continue;
    throw InputError(fmt::format(
        "{} is a shard of format 1, and those of format 2 divide the class in another way. The "
        "folder is left untouched: give --out a new folder, or finish the run with release 1.0.0 "
        "and then check it with this release's dualmem-check",
        entry.path().string()));
  }
}

FinishedWork finished_work(std::istream& draft, const Plan& plan, const std::vector<Table>& roots) {
  if (!has_header(draft, plan)) return {};
  FinishedWork finished{0, certificate_header(plan).size()};
  const auto beginning = [&](std::size_t i) {
    return i < roots.size() ? to_string(roots[i]) : std::string("\n");  // No line begins so.
  };
  std::string next = beginning(1);
  std::uint64_t bytes = finished.bytes;
  for (std::string line; std::getline(draft, line); bytes += line.size() + 1) {
    if (!line.starts_with(next)) continue;
    finished = {finished.units + 1, bytes};
    next = beginning(finished.units + 1);
  }
  return finished;
}

}  // namespace dualmem
