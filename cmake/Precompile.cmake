# Keeps the first build short. Parsing the same headers again and again would be half of it, and
# optimising the code that only presents results a further quarter.
set(common_headers <algorithm> <bitset> <chrono> <filesystem> <fstream> <functional> <map> <memory>
                   <mutex> <optional> <random> <set> <span> <sstream> <string> <unordered_map>
                   <variant> <vector> <boost/rational.hpp> <fmt/format.h>)
target_precompile_headers(dualmem_support PRIVATE ${common_headers})
foreach(layer model certificate search census program lua paper trees tree_files subject)
  if(TARGET dualmem_${layer})
    target_precompile_headers(dualmem_${layer} REUSE_FROM dualmem_support)
  endif()
endforeach()
set_source_files_properties(src/search/kernel/lanes.cpp TARGET_DIRECTORY dualmem_search
                            PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

if(DUALMEM_FUZZ)
  set(light_optimisation -O0)
elseif(DUALMEM_QUICK_BUILD)
  set(light_optimisation -Og)
  message(STATUS "DUALMEM_QUICK_BUILD: src/present, src/atlas and src/cli are compiled with -Og")
endif()
target_compile_options(dualmem_present PRIVATE ${light_optimisation})
target_precompile_headers(dualmem_present PRIVATE ${common_headers} <nlohmann/json.hpp>)

# A target must be compiled as the headers were: for a library, and at that layer's -O level.
function(dualmem_reuse_headers target layer)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  target_compile_options(${target} PRIVATE -fPIC)
  if(layer STREQUAL dualmem_present)
    target_compile_options(${target} PRIVATE ${light_optimisation})
  endif()
  target_precompile_headers(${target} REUSE_FROM ${layer})
endfunction()
if(DUALMEM_PROGRAMS)
  dualmem_reuse_headers(dualmem_atlas dualmem_present)
  dualmem_reuse_headers(dualmem dualmem_present)
endif()

# The checker gets only headers of the standard library.
target_precompile_headers(dualmem_check PRIVATE <algorithm> <functional> <map> <optional> <set>
                          <stdexcept> <string> <vector>)

# The files of a folder make much the same instances of templates. Compiled as one, they make them
# once, but their private names must differ. The checker and the tuned searches stay apart.
function(dualmem_batch layer)
  set_target_properties(dualmem_${layer} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes a source in a batch for a header.
  target_compile_options(dualmem_${layer} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  foreach(folder ${ARGN})
    dualmem_glob(sources GLOB src/${layer}/${folder} *.cpp)
    list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/src/${layer}/${folder}/)
    list(TRANSFORM sources REPLACE "/\\./" /)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${sources} TARGET_DIRECTORY dualmem_${layer}
                                PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
if(DUALMEM_BATCHES AND NOT DUALMEM_FUZZ)
  foreach(layer support model certificate program subject)
    dualmem_batch(${layer} .)
  endforeach()
  dualmem_batch(census . list whole)
  dualmem_batch(paper . replay)
  dualmem_batch(present text text/census text/paper text/trees text/verdict text/walk)
endif()
