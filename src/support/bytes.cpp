#include "support/bytes.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <iconv.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <memory>

#include "support/error.hpp"

namespace dualmem {
namespace {

std::string declared_encoding(std::string_view bytes) {
  const std::string_view declaration = bytes.substr(0, bytes.find('>'));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (!bytes.starts_with("<?xml") || quote == std::string_view::npos) return "";
  const std::string_view value = declaration.substr(quote + 1);
  return std::string(value.substr(0, value.find_first_of("\"'/")));
}

}  // namespace

std::string_view packing_of(std::string_view bytes) {
  using namespace std::string_view_literals;
  const auto has = [&](std::string_view mark, std::size_t at = 0) {
    return at < bytes.size() && bytes.substr(at).starts_with(mark);
  };
  const bool is_skippable_frame = has("*M\x18", 1) && (bytes[0] & 0xF0) == 0x50;
  if (has("\x28\xB5\x2F\xFD") || is_skippable_frame) return "zstd";
  if (has("\x1F\x8B")) return "gzip";
  if (has("\x1F\x9D")) return "compress (.Z)";
  if (has("BZh") && has("1AY&SY", 4)) return "bzip2";
  if (has("\xFD\x37zXZ")) return "xz";
  if (has("]\0\0"sv)) return "lzma";
  if (has("LZIP\x01")) return "lzip";
  if (has("\x04\x22M\x18") || has("\x02\x21L\x18")) return "lz4";
  if (has("PK\x03\x04")) return "zip or Excel";
  if (has("7z\xBC\xAF")) return "7z";
  if (has("Rar!\x1A")) return "rar";
  return has("\0ustar"sv, 256) ? "tar" : "";
}

void refuse_packed(std::string_view bytes, std::string_view name) {
  const std::string_view kind = packing_of(bytes);
  if (kind.empty()) return;
  throw InputError(fmt::format("{}: this is a {} file; unpack it, or save it as text", name, kind));
}

bool is_plain_ascii(std::string_view bytes) {
  std::uint64_t bits = 0;
  std::size_t at = 0;
  for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, bytes.data() + at, sizeof word);
    bits |= word;
  }
  for (const unsigned char byte : bytes.substr(at)) bits |= byte;
  return (bits & 0x8080808080808080U) == 0 && bytes.find('\0') == std::string_view::npos;
}

std::string name_of_input(const std::string& path) { return path == "-" ? "standard input" : path; }

InputFile::InputFile(const std::string& path)
    : name(name_of_input(path)),
      descriptor_(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY)) {
  if (descriptor_ < 0) fail(std::strerror(errno));
}

InputFile::~InputFile() { ::close(descriptor_); }

bool InputFile::append_to(std::string& bytes) const {
  std::array<char, 65536> block{};
  const ssize_t count = ::read(descriptor_, block.data(), block.size());
  if (count < 0) fail(std::strerror(errno));
  bytes.append(block.data(), static_cast<std::size_t>(count));
  return count > 0;
}

void InputFile::fail(std::string_view cause) const {
  throw InputError(fmt::format("{}: cannot read: {}", name, cause));
}

std::string read_bytes(const std::string& path, std::size_t max_bytes) {
  const InputFile file(path);
  const auto require_room = [&](std::uintmax_t size) {
    if (size <= max_bytes) return size;
    throw LimitReached(fmt::format("{}: larger than the limit of {} bytes", file.name, max_bytes));
  };
  std::string bytes;
  std::error_code no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, no_size);
  if (!no_size) bytes.reserve(require_room(size));
  while (file.append_to(bytes)) require_room(bytes.size());
  return bytes;
}

Recoded recode(std::string_view bytes, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return {};
  const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
  std::string text;
  char* from = const_cast<char*>(bytes.data());  // iconv only reads it.
  std::size_t from_left = bytes.size();
  std::array<char, 16384> block{};
  for (bool is_full = true; is_full && from_left != 0;) {
    char* to = block.data();
    std::size_t to_left = block.size();
    is_full = iconv(converter, &from, &from_left, &to, &to_left) == SIZE_MAX && errno == E2BIG;
    text.append(block.data(), to);
  }
  // iconv passes numbers above U+10FFFF, which no other reader of UTF-8 takes.
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (static_cast<unsigned char>(text[at]) >= 0xF4 && text.compare(at, 2, "\xF4\x90") >= 0) {
      return {text.substr(0, at), false};
    }
  }
  return {std::move(text), from_left == 0};
}

std::string recode_legacy_text(std::string& bytes) {
  const auto is_binary = [](unsigned char c) { return c < '\t'; };
  if (is_plain_ascii(bytes) || std::any_of(bytes.begin(), bytes.end(), is_binary) ||
      bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
      !packing_of(bytes).empty()) {
    return "";
  }
  const Recoded unicode = recode(bytes, "UTF-8");
  if (unicode.is_whole) return "";
  const auto adopt = [&](const std::string& encoding) {
    Recoded legacy = recode(bytes, encoding);
    if (legacy.is_whole) bytes = std::move(legacy.text);
    return legacy.is_whole;
  };
  if (std::string name = declared_encoding(bytes); !name.empty() && adopt(name)) return name;
  if (!is_plain_ascii(unicode.text)) return "";
  if (adopt("Windows-1252")) return "Windows-1252";
  return adopt("ISO-8859-1") ? "Latin-1" : "";
}

}  // namespace dualmem
