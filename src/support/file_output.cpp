#include "support/file_output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>

#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace fs = std::filesystem;
namespace {

[[noreturn]] void fail(const fs::path& path, int error) {
  throw OutputError(fmt::format("{}: cannot write: {}", path.string(), std::strerror(error)));
}

/// Some cluster file systems have no locks; only a lock held by another process is a failure.
bool take_lock(int descriptor) {
  return ::flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

/// A process that is killed leaves its draft `TARGET.PID.tmp`, but not its lock on it.
void remove_abandoned_drafts(const fs::path& target) {
  const std::string prefix = target.filename().string() + ".";
  std::error_code ignored;
  const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    const std::string stem = entry.path().stem().string();
    const bool is_draft = entry.path().extension() == ".tmp" && stem.starts_with(prefix) &&
                          whole_number(stem.substr(prefix.size())) &&
                          entry.is_regular_file(ignored);
    const int draft = is_draft ? ::open(entry.path().c_str(), O_WRONLY | O_CLOEXEC) : -1;
    if (draft < 0) continue;
    if (take_lock(draft)) ::unlink(entry.path().c_str());
    ::close(draft);
  }
}

}  // namespace

DraftFile::DraftFile(fs::path path) : path_(std::move(path)) {
  std::error_code error;
  if (path_.has_parent_path()) fs::create_directories(path_.parent_path(), error);
  if (error) fail(path_.parent_path(), error.value());
  descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (descriptor_ < 0) fail(path_, errno);
  if (!take_lock(descriptor_)) {
    ::close(descriptor_);
    throw OutputError(fmt::format("{}: another process is writing this file", path_.string()));
  }
}

DraftFile::~DraftFile() { ::close(descriptor_); }

void DraftFile::truncate(std::uint64_t bytes) {
  if (::ftruncate(descriptor_, static_cast<off_t>(bytes)) != 0) fail(path_, errno);
}

void DraftFile::append(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail(path_, errno);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void DraftFile::publish(const fs::path& target) {
  if (::fsync(descriptor_) != 0) fail(path_, errno);
  if (::rename(path_.c_str(), target.c_str()) != 0) fail(target, errno);
}

void write_file(const fs::path& path, std::string_view bytes) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) fail(path, EISDIR);
  if (fs::is_other(path, ignored)) {  // A device or a pipe must be written, never replaced.
    if (!(std::ofstream(path, std::ios::binary) << bytes << std::flush)) fail(path, errno);
    return;
  }
  const fs::path linked = fs::canonical(path, ignored);
  const fs::path target = fs::is_symlink(path, ignored) && !linked.empty() ? linked : path;
  remove_abandoned_drafts(target);
  DraftFile draft(fmt::format("{}.{}.tmp", target.string(), ::getpid()));
  try {
    draft.truncate(0);
    draft.append(bytes);
    draft.publish(target);
  } catch (...) {
    fs::remove(draft.path(), ignored);
    throw;
  }
}

}  // namespace dualmem
