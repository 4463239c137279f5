// Runs an enumeration: searches the units in parallel, streams their lines to a file in order, and
// then has the checker read that file. The counts are the checker's, never the search's.
//
// The file grows as NAME.cert.partial and takes its name only once it is accepted. A later run with
// the same plan keeps the draft's finished units, so it ends in the same bytes.
#pragma once

#include "census/certificate_file.hpp"
#include "census/upper.hpp"
#include "check/check.hpp"
#include "support/progress.hpp"

namespace dualmem {

struct Census {
  check::Counts counts;
  Survey survey;
  CoefficientCounts coefficients;  ///< Of the tables that never loop.
  std::optional<std::filesystem::path> file;
  std::uint64_t units = 0;
  std::uint64_t resumed_units = 0;  ///< Those that an earlier run had finished.
};

[[nodiscard]] Census take_census(const Plan& plan, const Progress& searching = {},
                                 const Progress& checking = {});

/// The number of threads that this process may run at once.
[[nodiscard]] unsigned available_threads();

}  // namespace dualmem
