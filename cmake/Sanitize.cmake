# Fits the layers to the sanitize preset, whose one build serves the unit tests and the fuzzers.

# Unit tests link the same objects, and counting coverage slows them down. So only the code that
# the fuzzers explore has counters. The options spell out -fsanitize=fuzzer-no-link, which would
# need a precompiled header of its own.
function(dualmem_count_coverage layer)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/src/${layer}/ OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  set_property(SOURCE ${sources} TARGET_DIRECTORY dualmem_${layer} APPEND PROPERTY COMPILE_OPTIONS
               -fsanitize-coverage=inline-8bit-counters,pc-table,indirect-calls,trace-cmp
               -fno-builtin-memcmp -fno-builtin-bcmp)
endfunction()
dualmem_count_coverage(check *.cpp)
dualmem_count_coverage(support text_input.cpp)
dualmem_count_coverage(model notation.cpp)
dualmem_count_coverage(census plan.cpp)
dualmem_count_coverage(paper *.cpp)
dualmem_count_coverage(trees read/*.cpp tree.cpp)

# Parsing the same headers again and again would be a third of the build.
set(common_headers <algorithm> <bitset> <filesystem> <functional> <map> <memory> <optional> <random>
                   <set> <span> <sstream> <string> <variant> <vector> <boost/rational.hpp>
                   <fmt/format.h>)
target_precompile_headers(dualmem_support PRIVATE ${common_headers})
foreach(layer model search census paper trees)
  target_precompile_headers(dualmem_${layer} REUSE_FROM dualmem_support)
endforeach()

# The tests spend next to no time in this layer.
target_compile_options(dualmem_render PRIVATE -O0)
target_precompile_headers(dualmem_render PRIVATE ${common_headers} <nlohmann/json.hpp>)

# A program must be compiled as the headers were: for a library, and at that layer's -O level.
function(dualmem_reuse_headers program layer)
  target_compile_options(${program} PRIVATE -fPIC)
  target_precompile_headers(${program} REUSE_FROM ${layer})
endfunction()

# The sanitizers keep this SIMD loop's vectors in memory, and then it takes minutes to compile or,
# at -O0, to run. It is the one file that goes unchecked.
set_source_files_properties(src/search/lanes.cpp TARGET_DIRECTORY dualmem_search PROPERTIES
                            COMPILE_OPTIONS -fno-sanitize=all SKIP_PRECOMPILE_HEADERS ON)
