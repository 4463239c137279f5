#include "check/files/reader.hpp"

#include <algorithm>
#include <array>

#include "check/failure.hpp"

namespace dualmem::check {
namespace {

constexpr std::size_t chunk_bytes = 1U << 14U;
constexpr std::size_t max_line_bytes = 1U << 26U;

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char letter : text) bits |= static_cast<unsigned char>(letter);
  return bits < 128;
}

/// Keeps one byte of each code unit. The format is ASCII, so other characters only need to stay
/// outside it.
std::string narrow(std::string_view bytes, std::size_t unit_bytes, bool is_big_endian) {
  if (bytes.size() % unit_bytes != 0) malformed("the file ends in the middle of a character");
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += unit_bytes) {
    std::uint32_t code = 0;
    for (std::size_t i = 0; i < unit_bytes; ++i) {
      const char byte = bytes[at + (is_big_endian ? i : unit_bytes - 1 - i)];
      code = code << 8U | static_cast<unsigned char>(byte);
    }
    if (code == 0xFEFF) {
      text += byte_order_mark;
    } else {
      text += static_cast<char>(std::min(code, 128U));
    }
  }
  return text;
}

/// No certificate begins like one of these, so they only choose the message.
void refuse_compressed(std::string_view bytes) {
  if (bytes.starts_with("\x28\xB5\x2F\xFD") || bytes.substr(1).starts_with("*M\x18")) {
    malformed(
        "the file is compressed with zstd; run dualmem check FILE, or "
        "zstd -dc --long=31 FILE | dualmem-check -");
  }
  using Packing = std::pair<std::string_view, std::string_view>;
  constexpr auto packings = std::to_array<Packing>({
      // clang-format off
      {"\x1F\x8B", "gzip"}, {"\x1F\x9D", "compress"}, {"BZh", "bzip2"}, {"\xFD\x37zXZ", "xz"},
      {{"]\0\0", 3}, "lzma"}, {"LZIP", "lzip"}, {"\x89LZO", "lzop"}, {"\x04\x22M\x18", "lz4"},
      {"\x02\x21L\x18", "lz4"}, {"PK\x03\x04", "zip"}, {"7z\xBC\xAF", "7z"}, {"Rar!", "rar"},
      {"x\x01", "zlib"}, {"x\x9C", "zlib"}, {"x\xDA", "zlib"},
      // clang-format on
  });
  if (bytes.find(std::string_view("\0ustar", 6)) == 256)
    malformed("the file is a tar archive; unpack it first");
  for (const auto& [mark, name] : packings) {
    if (!bytes.starts_with(mark)) continue;
    malformed("the file is compressed with " + std::string(name) + "; unpack it first");
  }
}

}  // namespace

void Reader::detect_encoding(std::string_view bytes) {
  refuse_compressed(bytes);
  const auto is_zero = [&](std::size_t i) { return i < bytes.size() && bytes[i] == 0; };
  is_big_endian_ = is_zero(0) || bytes.starts_with("\xFE\xFF");
  unit_bytes_ = is_big_endian_ || is_zero(1) || bytes.starts_with("\xFF\xFE") ? 2 : 1;
  if ((is_zero(0) && is_zero(1)) || (is_zero(2) && is_zero(3))) unit_bytes_ = 4;
}

void Reader::decode(std::string& bytes) {
  if (unit_bytes_ > 1) bytes = narrow(bytes, unit_bytes_, is_big_endian_);
  for (char& letter : bytes) {
    const char spaced = letter == '\t' ? ' ' : letter;
    letter = spaced >= 'a' && spaced <= 'z' ? static_cast<char>(spaced - 'a' + 'A') : spaced;
  }
  if (!after_return_ && bytes.find('\r') == std::string::npos) return;
  std::string text;
  for (const char letter : bytes) {
    if (!after_return_ || letter != '\n') text += letter == '\r' ? '\n' : letter;
    after_return_ = letter == '\r';
  }
  bytes = std::move(text);
}

bool Reader::refill() {
  text_.erase(0, taken_);
  taken_ = 0;
  if (text_.size() > max_line_bytes) past_limit("bytes in a line", max_line_bytes);
  // A long line is read in ever longer pieces, since each has it searched again.
  std::string bytes(chunk_bytes * (1 + text_.size() / (2 * chunk_bytes)), '\0');
  input_.read(bytes.data(), std::ssize(bytes));
  if (input_.bad()) malformed("the file cannot be read");
  bytes.resize(static_cast<std::size_t>(input_.gcount()));
  if (bytes.empty()) return false;
  if (unit_bytes_ == 0) detect_encoding(bytes);
  decode(bytes);
  text_ += bytes;
  all_ascii_ = is_ascii(text_);
  return true;
}

std::string_view Reader::next() {
  if (repeat_) {
    repeat_ = false;
    return line_;
  }
  for (;;) {
    std::size_t end = text_.find('\n', taken_);
    if (end == std::string::npos) {
      if (refill()) continue;
      if (text_.empty()) return line_ = {};
      end = text_.size();
    }
    line_ = std::string_view(text_).substr(taken_, end - taken_);
    taken_ = std::min(end + 1, text_.size());
    ++line_number_;
    if (line_.starts_with(byte_order_mark)) line_.remove_prefix(byte_order_mark.size());
    while (line_.starts_with(' ')) line_.remove_prefix(1);
    if (line_.empty() || line_.front() == '#') continue;
    if (!all_ascii_ && !is_ascii(line_)) malformed("the line has a character that is not ASCII");
    return line_;
  }
}

}  // namespace dualmem::check
