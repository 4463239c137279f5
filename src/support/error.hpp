// The ways in which a command can fail. Each maps to one exit code of the programs.
#pragma once

#include <stdexcept>

namespace dualmem {

/// Exit code 1: a certificate or a claim is rejected.
struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Exit code 2: wrong usage or unreadable input. The message names input, place and cause.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Exit code 2: a result could not be written.
struct OutputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Exit code 3: nothing is wrong, but the work reached a limit.
struct LimitReached : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace dualmem
