// What an enumeration is asked to do.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "census/tree.hpp"

namespace dualmem {

inline constexpr unsigned max_class_entries = 10;

struct Plan {
  TableClass table_class;
  Shard shard;
  bool traps_first = false;
  bool upper_bounds = false;
  unsigned threads = 1;
  std::optional<std::filesystem::path> folder;  ///< Without one, the certificate is not kept.
  Strategy least = Strategy::quick;             ///< The strategy if nothing above asks for more.

  /// The one-bit class and smaller ones are always split exactly.
  [[nodiscard]] Strategy strategy() const {
    const bool is_small = table_class.entries() <= one_bit_class.entries();
    return traps_first || upper_bounds || is_small ? Strategy::traps_first : least;
  }
};

/// Raises InputError, with the size of the class, if it is past the limits.
[[nodiscard]] TableClass enumerable_class(std::uint64_t states, std::uint64_t symbols,
                                          Memory memory = Memory::dirty);

/// Reads `I/N`. `source` says where the text comes from, for messages.
[[nodiscard]] Shard parse_shard(std::string_view text, std::string_view source);

/// `2x2` or `clean-2x2`.
[[nodiscard]] std::string file_stem(TableClass table_class);
/// That, or `4x2-03-of-16` for a shard: the name of its files, without their extension.
[[nodiscard]] std::string file_stem(const Plan& plan);

}  // namespace dualmem
