// The ways in which a command can fail. Each maps to one exit code of the programs.
#pragma once

#include <fmt/format.h>

#include <stdexcept>

namespace dualmem {

/// Its message is a text, or a format and the values for it.
struct Fault : std::runtime_error {
  using std::runtime_error::runtime_error;
  template <typename First, typename... Rest>
  Fault(fmt::format_string<const First&, const Rest&...> pattern, const First& first,
        const Rest&... rest)
      : std::runtime_error(fmt::format(pattern, first, rest...)) {}
};

/// Exit code 1: a certificate or a claim is rejected.
struct Rejection : Fault {
  using Fault::Fault;
};

/// Exit code 2: wrong usage or unreadable input. The message names input, place and cause.
struct InputError : Fault {
  using Fault::Fault;
};

/// Exit code 2: a result could not be written.
struct OutputError : Fault {
  using Fault::Fault;
};

/// Exit code 3: nothing is wrong, but the work reached a limit.
struct LimitReached : Fault {
  using Fault::Fault;
};

}  // namespace dualmem
