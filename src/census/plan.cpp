#include "census/plan.hpp"

#include <fmt/format.h>

#include <cmath>

#include "check/check.hpp"
#include "model/notation.hpp"
#include "support/error.hpp"
#include "support/text_input.hpp"

namespace dualmem {

TableClass enumerable_class(std::uint64_t states, std::uint64_t symbols, Memory memory) {
  const double entries = static_cast<double>(states) * static_cast<double>(symbols);
  if (states <= max_small_names && symbols <= max_small_names && entries <= max_class_entries) {
    return {static_cast<unsigned>(states), static_cast<unsigned>(symbols), memory};
  }
  throw InputError(
      fmt::format("the class of {} states and {} symbols has {:.0f}^{:.0f} tables, about "
                  "10^{:.0f}; the limit is "
                  "{} entries (states times symbols), and {} states or symbols",
                  states, symbols, 2 * entries, entries, entries * std::log10(2 * entries),
                  max_class_entries, max_small_names));
}

Shard parse_shard(std::string_view text, std::string_view source) {
  const std::size_t slash = text.find('/');
  const std::optional<std::uint64_t> index = whole_number(text.substr(0, slash));
  const std::optional<std::uint64_t> count = whole_number(text.substr(slash + 1));
  if (slash == std::string_view::npos || !index || !count) {
    throw InputError(fmt::format("{}: {} is not a shard I/N, such as 0/4", source, quote(text)));
  }
  const Shard shard{*index, *count};
  if (shard.count == 0 || shard.count > check::max_shards) {
    throw InputError(fmt::format("{}: the number of shards, {}, is outside the limits, 1 to {}",
                                 source, shard.count, check::max_shards));
  }
  if (shard.index >= shard.count) {
    throw InputError(fmt::format("{}: shards count from 0, so the last is {}/{}", source,
                                 shard.count - 1, shard.count));
  }
  return shard;
}

std::string file_stem(TableClass table_class) {
  return (table_class.is_clean() ? "clean-" : "") + to_string(table_class);
}

std::string file_stem(const Plan& plan) {
  if (plan.shard.count == 1) return file_stem(plan.table_class);
  return fmt::format("{}-{:0{}}-of-{}", file_stem(plan.table_class), plan.shard.index,
                     std::to_string(plan.shard.count).size(), plan.shard.count);
}

}  // namespace dualmem
