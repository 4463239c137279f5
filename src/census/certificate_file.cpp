#include "census/certificate_file.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <regex>
#include <system_error>

#include "certificate/spelling.hpp"
#include "model/notation.hpp"
#include "search/potential/potential.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

constexpr unsigned max_entries_spelled_out = 6;

void refuse_format_1(const std::vector<FolderFile>& work) {
  for (const auto& [path, numbers] : work) {
    const bool is_finished = path.extension() == ".cert" || path.extension() == ".receipt";
    if (!is_finished || numbers.front() == 1) continue;
    std::string head(128, '\0');  // A receipt names its certificate's format in the fifth line.
    open_earlier(path).read(head.data(), std::ssize(head));
    const auto has = [&](const char* words) { return head.find(words) != std::string::npos; };
    // No run adds a new shard to old ones, so one finished shard speaks for the folder.
    if (has("certificate 2") || has("certificate 3")) return;
    if (!has("certificate 1") && !has("receipt 1")) continue;
    throw InputError(fmt::format(
        "{} is a shard of format 1, and those of format 2 divide the class in another way. The "
        "folder is left untouched: give --out a new folder, or finish the run with release 1.0.0 "
        "and then check it with this release's dualmem-check",
        path.string()));
  }
}

}  // namespace

std::string class_header(TableClass table_class, bool has_endpoints) {
  const bool is_clean = table_class.is_clean();
  return fmt::format("dualmem certificate {}\nclass {}{}{}\n", is_clean ? 3 : 2,
                     to_string(table_class), has_endpoints ? " endpoints" : "",
                     is_clean ? " clean" : "");
}

std::string certificate_header(const Plan& plan) {
  return fmt::format("{}shard {}/{}\ndepth {}\n# dualmem {}, {}{}\n",
                     class_header(plan.table_class, false), plan.shard.index, plan.shard.count,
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
      text += table.table_class().is_clean() ? "+clean " : " ";
    }
    if (node.split) {
      text.append("split ").append(state_name(*node.split / table.symbols()));
      text.append(std::to_string(*node.split % table.symbols())).push_back('\n');
      return;
    }
    append_claim(text, node.certificate);
    text += '\n';
    std::optional<Potential> upper = is_holdout ? find_flat_potential(table) : std::nullopt;
    if (!upper && plan.upper_bounds && !std::holds_alternative<Trap>(node.certificate)) {
      upper = find_potential_of_class(table).potential;
    }
    if (upper) text += potential_line(table, *upper) + '\n';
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

std::vector<FolderFile> files_of_class(const Plan& plan, const std::string& ending) {
  std::vector<FolderFile> files;
  if (!plan.folder || !std::filesystem::is_directory(*plan.folder)) return files;
  const std::regex pattern(file_stem(plan.table_class) + ending);
  for (const auto& entry : std::filesystem::directory_iterator(*plan.folder)) {
    const std::string name = entry.path().filename().string();
    std::smatch groups;
    if (!std::regex_match(name, groups, pattern)) continue;
    files.push_back({entry.path(), {}});
    for (std::size_t i = 1; i < groups.size(); ++i) {
      files.back().numbers.push_back(whole_number(groups.str(i)).value_or(1));
    }
  }
  return files;
}

void refuse_other_shards(const Plan& plan) {
  const std::vector<FolderFile> work =
      files_of_class(plan, R"((?:-\d+-of-(\d+))?\.(?:cert|cert\.partial|cert\.zst|receipt))");
  refuse_format_1(work);
  for (const auto& [path, numbers] : work) {
    const std::uint64_t count = numbers.front();
    if (count == plan.shard.count) continue;
    throw InputError(fmt::format(
        "shard {0}/{1} would overlap {2}, so the folder is left untouched. Name a new folder; or "
        "to "
        "go on with that run, pass --shards {3} under a launcher and --shard I/{3} without one",
        plan.shard.index, plan.shard.count, path.string(), count));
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
