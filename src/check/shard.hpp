// The place of a certificate in its class, as a header or a receipt spells it.
#pragma once

#include <string>
#include <vector>

#include "check/reader.hpp"
#include "check/syntax.hpp"

namespace dualmem::check {

/// Reads the header: `dualmem KIND 1`, then class, shard and depth.
[[nodiscard]] Shard read_header(Reader& reader, std::string_view kind);

[[nodiscard]] std::uint64_t class_size(const Shard& shard);

/// A receipt records that a shard was accepted, so that shards can be checked apart. It proves
/// nothing by itself: it is as trustworthy as whoever made and kept it.
[[nodiscard]] std::string write_receipt(const Shard& shard);
[[nodiscard]] std::vector<Shard> read_receipts(std::istream& input, const std::string& name);

/// Calls `read` until the stream ends, and at least once. Failures get their file and line.
[[nodiscard]] std::vector<Shard> read_all(std::istream& input, const std::string& name,
                                          const std::function<Shard(Reader&)>& read);

}  // namespace dualmem::check
