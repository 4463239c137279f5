// What the library's sources and the Python module share. It is not installed.
#pragma once

#include "dualmem/dualmem.hpp"
#include "subject/subject.hpp"
#include "support/error.hpp"

namespace dualmem {

struct v1::Algorithm::Inside : Subject {};

/// What a step function is given as `a` or `v`.
[[nodiscard]] Program::Values values_in(program::Record& record);

/// Runs `work`, and raises the public error in place of an inner one.
template <typename BadInput, typename Work>
auto guarded(const Work& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw BadInput(error.what());
  } catch (const std::runtime_error& error) {
    throw Error(error.what());
  }
}

}  // namespace dualmem
