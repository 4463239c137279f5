// Writes a certificate's text, and finds how much of an interrupted one can be kept.
#pragma once

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "census/plan.hpp"

namespace dualmem {

/// The first two lines, in the oldest format that can name the class.
[[nodiscard]] std::string class_header(TableClass table_class, bool has_endpoints);
/// Equal headers mean equal searches: a comment names the version and the strategy.
[[nodiscard]] std::string certificate_header(const Plan& plan);
inline constexpr std::string_view certificate_end = "end\n";

/// The lines of one root's subtree.
[[nodiscard]] std::string search_root(const Table& root, const Plan& plan);

/// What an earlier run has left. An absent file reads as an empty one; any other failure is thrown,
/// so that a shortage never passes for damage.
[[nodiscard]] std::ifstream open_earlier(const std::filesystem::path& path);

/// Reads the header, and tells whether it is this plan's.
[[nodiscard]] bool has_header(std::istream& file, const Plan& plan);

struct FolderFile {
  std::filesystem::path path;
  std::vector<std::uint64_t> numbers;  ///< One for each group of the pattern; 1 if that is absent.
};

/// The files in the plan's folder whose name is its class and then this regular expression.
[[nodiscard]] std::vector<FolderFile> files_of_class(const Plan& plan, const std::string& ending);

/// A folder holds one division of each class. Raises InputError if the plan's has work on its class
/// in another number of shards, or finished shards of format 1 or their receipts.
void refuse_other_shards(const Plan& plan);

struct FinishedWork {
  std::size_t units = 0;
  std::uint64_t bytes = 0;  ///< 0 unless the header is whole and the same.
};

/// The beginning of an interrupted file that can be kept: each subtree that another one follows.
[[nodiscard]] FinishedWork finished_work(std::istream& draft, const Plan& plan,
                                         const std::vector<Table>& roots);

}  // namespace dualmem
