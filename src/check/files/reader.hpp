// Cuts a stream into lines, however an editor has saved it.
#pragma once

#include <cstdint>
#include <istream>
#include <string>
#include <string_view>

namespace dualmem::check {

class Reader {
 public:
  explicit Reader(std::istream& input) : input_(input) {}

  /// The next line that is neither blank nor a comment, in upper case, with tabs as spaces; empty
  /// at the end of the stream. It lasts until the next call.
  std::string_view next();
  /// Makes next() return the same line once more.
  void put_back() { repeat_ = true; }
  [[nodiscard]] std::uint64_t line_number() const { return line_number_; }

 private:
  bool refill();
  void detect_encoding(std::string_view bytes);
  void decode(std::string& bytes);

  std::istream& input_;
  std::string text_;
  std::size_t taken_ = 0;
  std::string_view line_;
  std::uint64_t line_number_ = 0;
  std::size_t unit_bytes_ = 0;  ///< 1, 2 or 4 once the encoding is known.
  bool is_big_endian_ = false;
  bool after_return_ = false;
  bool all_ascii_ = true;  ///< Of text_.
  bool repeat_ = false;
};

}  // namespace dualmem::check
