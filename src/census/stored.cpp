#include "census/stored.hpp"

#include <fmt/format.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <filesystem>
#include <memory>

#include "certificate/accept.hpp"
#include "support/bytes.hpp"
#include "support/chunk_stream.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

namespace fs = std::filesystem;

/// 2 GiB, the most that `zstd --long` writes. Only as much is used as the text is long.
constexpr int max_window_bits = 31;

/// The bytes of a file, unpacked if they are zstd's. The checker refuses other packings by name.
class Unpacker {
 public:
  explicit Unpacker(const InputFile& file) : file_(file) {
    read();
    if (packing_of(packed_) != "zstd") return;
    context_.reset(ZSTD_createDCtx());
    if (!context_) throw std::bad_alloc();
    ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax, max_window_bits);
  }

  std::string next() {
    std::string text;
    while (text.empty()) {
      if (input_.pos == input_.size && !read() && pending_ == 0) break;
      if (!context_) {
        input_.pos = input_.size;
        return packed_;
      }
      text.resize(ZSTD_DStreamOutSize());
      ZSTD_outBuffer output{text.data(), text.size(), 0};
      pending_ = ZSTD_decompressStream(context_.get(), &output, &input_);
      if (ZSTD_getErrorCode(pending_) == ZSTD_error_memory_allocation) throw std::bad_alloc();
      if (ZSTD_getErrorCode(pending_) == ZSTD_error_frameParameter_windowTooLarge) {
        throw LimitReached(file_.name + ": its zstd window is larger than the limit of 2 GiB");
      }
      if (ZSTD_isError(pending_) != 0) {
        file_.fail(fmt::format("zstd: {}", ZSTD_getErrorName(pending_)));
      }
      if (input_.size == 0 && output.pos == 0) file_.fail("the compressed file is truncated");
      text.resize(output.pos);
    }
    return text;
  }

 private:
  bool read() {
    packed_.clear();
    while (packed_.size() < ZSTD_DStreamInSize() && file_.append_to(packed_)) continue;
    input_ = {packed_.data(), packed_.size(), 0};
    return !packed_.empty();
  }

  const InputFile& file_;
  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_{nullptr, ZSTD_freeDCtx};
  std::string packed_;
  ZSTD_inBuffer input_{};
  std::size_t pending_ = 0;  ///< Not 0 in the middle of a compressed frame.
};

std::vector<std::string> files_in(const std::string& path) {
  if (path == "-" || !fs::is_directory(path)) return {path};
  std::vector<std::string> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(path)) {
    const std::string name = to_lower(entry.path().string());
    if ((name.ends_with(".cert") || name.ends_with(".cert.zst")) && !entry.is_directory()) {
      files.push_back(entry.path().string());
    }
  }
  if (files.empty()) {
    throw InputError(path + ": the folder has no *.cert or *.cert.zst file; unpack any others");
  }
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

std::pair<check::Shard, check::Coverage> check_stored(const std::vector<std::string>& paths,
                                                      const check::Options& options) {
  try {
    std::vector<check::Shard> shards;
    for (const std::string& path : paths) {
      for (const std::string& name : files_in(path)) {
        const InputFile file(name);
        Unpacker unpacker(file);
        ChunkStream stream([&] { return unpacker.next(); });
        const std::vector<check::Shard> found = check::check_stream(stream, file.name, options);
        shards.insert(shards.end(), found.begin(), found.end());
      }
    }
    const check::Coverage coverage = check::check_coverage(shards);
    return {shards.front(), coverage};
  } catch (const check::Failure& failure) {
    raise(failure);
  }
}

}  // namespace dualmem
