// The error for input that needs a part which was left out of the build.
#pragma once

#include <string>

#include "support/error.hpp"

namespace dualmem {

struct NotBuilt : InputError {
  NotBuilt(const std::string& library, const std::string& debian_package)
      : InputError("this dualmem was built without " + library + "; install it (on Debian, " +
                   debian_package + ") and build afresh") {}
};

}  // namespace dualmem
