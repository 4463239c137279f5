// The ways in which a command can fail. Each maps to one exit code of the programs.
#pragma once

#include <stdexcept>
#include <string>

namespace dualmem {

/// Exit code 1: a certificate or a claim is rejected.
struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Exit code 2: wrong usage or unreadable input. The message names input, place and cause.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The input needs a part that was left out of the build. `package` is Debian's name for it.
struct NotBuilt : InputError {
  NotBuilt(const std::string& library, const std::string& package)
      : InputError("this dualmem was built without " + library + "; install it (on Debian, " +
                   package + ") and build afresh") {}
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
