set(layers dualmem_census dualmem_paper dualmem_trees)
file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzz.cpp)
include_directories(..)

if(NOT DUALMEM_FUZZ)
  # Never built: it gives clang-tidy the compile commands.
  add_library(fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzzers})
  target_link_libraries(fuzz_sources PRIVATE ${layers})
  return()
endif()

# The unit tests link the same objects, and counting coverage slows them down. So only the code
# that the fuzzers explore has counters.
function(count_coverage layer)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/src/${layer}/ OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  set_property(SOURCE ${sources} TARGET_DIRECTORY dualmem_${layer}
               APPEND PROPERTY COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
endfunction()
count_coverage(check *.cpp)
count_coverage(support text_input.cpp)
count_coverage(model notation.cpp)
count_coverage(census plan.cpp)
count_coverage(paper *.cpp)
count_coverage(trees read/*.cpp tree.cpp)

add_custom_target(fuzzers)
foreach(source ${fuzzers})
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${layers})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers ${name})
  add_test(NAME fuzz/${name} COMMAND ${DUALMEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/run.py
                                     $<TARGET_FILE:${name}> 5 --seed 1)
  set_tests_properties(fuzz/${name} PROPERTIES LABELS fuzz)
endforeach()
