// The files that CMakeLists.txt compiles in, in the order of their names.
#pragma once

#include <string_view>
#include <vector>

namespace dualmem::embedded {

struct File {
  std::string_view name;
  std::string_view text;
};

/// Named within page/.
std::vector<File> atlas_sources();
/// Named from the project's root.
std::vector<File> atlas_results();
std::string_view fuel_agent();

}  // namespace dualmem::embedded
