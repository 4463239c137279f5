#pragma once

#include <cstdint>
#include <random>

namespace dualmem::trees {

/// Draws that are the same on every platform, which those of the standard distributions are not.
class Random {
 public:
  /// One seed gives unrelated draws for each purpose.
  enum class Purpose : std::uint8_t { shape, ports, memory };

  Random(std::uint64_t seed, Purpose purpose)
      : engine_(seed ^ (static_cast<std::uint64_t>(purpose) * 0x9E3779B97F4A7C15U)) {}

  [[nodiscard]] std::uint32_t below(std::uint64_t count) {
    return static_cast<std::uint32_t>(engine_() % count);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace dualmem::trees
