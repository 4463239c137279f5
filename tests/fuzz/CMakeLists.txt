set(layers dualmem_census dualmem_paper dualmem_tree_files dualmem_lua)
dualmem_glob(fuzzers GLOB . *_fuzz.cpp)
include_directories(..)

if(NOT DUALMEM_FUZZ)
  # Never built: it gives clang-tidy the compile commands.
  add_library(fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzzers})
  target_link_libraries(fuzz_sources PRIVATE ${layers})
  return()
endif()

add_custom_target(fuzzers)
foreach(source ${fuzzers})
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${layers})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  dualmem_reuse_headers(${name} dualmem_support)
  add_dependencies(fuzzers ${name})
  add_test(NAME fuzz/${name} COMMAND ${DUALMEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/run.py
                                     $<TARGET_FILE:${name}> 5 --seed 1)
  set_tests_properties(fuzz/${name} PROPERTIES LABELS fuzz)
endforeach()
