// What the fuzz targets share. Each defines fuzz(), and any exception that leaves it is a finding.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string_view>

#include "support/error.hpp"

namespace dualmem {

void fuzz(std::string_view input);

inline void require(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "It is not true that %s\n", claim);
  std::abort();
}

/// What `read` returns, or nothing if it refuses its input in one of the two ways that it may.
template <typename Read>
auto unless_refused(const Read& read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const InputError& error) {
    require(*error.what() != '\0', "a refusal has a message");
  } catch (const LimitReached& error) {
    require(*error.what() != '\0', "a limit has a message");
  }
  return std::nullopt;
}

}  // namespace dualmem

// NOLINTNEXTLINE(misc-definitions-in-headers): a target has one source file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  dualmem::fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
