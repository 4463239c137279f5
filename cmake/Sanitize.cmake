# Fits the layers to the sanitize preset, whose one build serves the unit tests and the fuzzers.

# Unit tests link the same objects, and counting coverage slows them down. So only the code that
# the fuzzers explore has counters. The options spell out -fsanitize=fuzzer-no-link, which would
# need a precompiled header of its own.
function(dualmem_count_coverage layer)
  dualmem_glob(sources GLOB src/${layer} ${ARGN})
  list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/src/${layer}/)
  set_property(SOURCE ${sources} TARGET_DIRECTORY dualmem_${layer} dualmem_lua dualmem_tree_files
               APPEND PROPERTY COMPILE_OPTIONS
               -fsanitize-coverage=inline-8bit-counters,pc-table,indirect-calls,trace-cmp
               -fno-builtin-memcmp -fno-builtin-bcmp)
endfunction()
dualmem_count_coverage(check *.cpp */*.cpp)
dualmem_count_coverage(support bytes.cpp text_input.cpp)
dualmem_count_coverage(model notation.cpp)
dualmem_count_coverage(census plan.cpp)
dualmem_count_coverage(paper *.cpp */*.cpp)
dualmem_count_coverage(program *.cpp lua/*.cpp)
dualmem_count_coverage(trees read/*.cpp names.cpp tree.cpp)

# The sanitizers keep this SIMD loop's vectors in memory, and then it takes minutes to compile or,
# at -O0, to run. It is the one file that goes unchecked.
set_source_files_properties(src/search/kernel/lanes.cpp TARGET_DIRECTORY dualmem_search PROPERTIES
                            COMPILE_OPTIONS -fno-sanitize=all)
