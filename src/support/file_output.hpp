// Output files that are either whole or absent. Every failure raises OutputError.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

namespace dualmem {

/// A file that grows under a draft name and takes its real name only when it is whole.
/// The draft is locked, so two processes cannot write it at once. It outlives a failure.
class DraftFile {
 public:
  /// Opens or creates the draft, and the folders above it. What the draft holds is kept.
  explicit DraftFile(std::filesystem::path path);
  ~DraftFile();
  DraftFile(const DraftFile&) = delete;
  DraftFile& operator=(const DraftFile&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  void truncate(std::uint64_t bytes);
  void append(std::string_view bytes);
  /// Flushes the draft to the disk and renames it.
  void publish(const std::filesystem::path& target);

 private:
  std::filesystem::path path_;
  int descriptor_ = -1;
};

/// Replaces `path` in one step; on failure an earlier file of that name is left as it was.
void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace dualmem
