// Users' files before they are text. Most readers need only read_text() of text_input.hpp.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace dualmem {

/// For messages: the path, or "standard input" for "-".
[[nodiscard]] std::string name_of_input(const std::string& path);

/// A file, or standard input for "-". What cannot be read raises InputError.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  /// Appends the next block, or as much of it as a pipe holds. False at the end.
  bool append_to(std::string& bytes) const;
  [[noreturn]] void fail(std::string_view cause) const;

  const std::string name;

 private:
  int descriptor_;
};

/// The whole of an InputFile. More than `max_bytes` raises LimitReached.
[[nodiscard]] std::string read_bytes(const std::string& path, std::size_t max_bytes);

/// The name of the compression or archive that these first bytes of a file announce, or nothing.
[[nodiscard]] std::string_view packing_of(std::string_view bytes);

/// Raises InputError, which names the packing, if there is one.
void refuse_packed(std::string_view bytes, std::string_view name);

/// No byte is zero or above 127.
[[nodiscard]] bool is_plain_ascii(std::string_view bytes);

struct Recoded {
  std::string text;  ///< UTF-8, up to the first byte that the encoding does not allow.
  bool is_whole = false;
};

/// An encoding that this system does not know allows no byte.
[[nodiscard]] Recoded recode(std::string_view bytes, const std::string& encoding);

/// Turns text in a legacy code page into UTF-8, and returns the code page's name: the one that an
/// XML declaration gives, or else Windows-1252 or Latin-1. A wrong guess garbles letters, but keeps
/// different words apart. Unicode, even if damaged, and binary files stay as they are, with no
/// name.
[[nodiscard]] std::string recode_legacy_text(std::string& bytes);

}  // namespace dualmem
