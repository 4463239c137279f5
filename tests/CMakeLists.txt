# Every file is a suite of its own, found by its name:
#   unit/*_test.cpp     doctest: units, properties and must-fail certificates
#   cli/test_*.py       pytest: the programs as users call them
#   heavy/test_*.py     pytest: suites that need more time or tools (scripts/test --all)
#   slurm/test_*.py     pytest: needs root; run by scripts/test-slurm, never by ctest
#   fuzz/*_fuzz.cpp     libFuzzer: parsers and the checker, in the sanitize preset
#   benchmarks/*.cpp    Google Benchmark; built by scripts/benchmark, never run as tests
find_package(doctest QUIET)
find_package(benchmark QUIET)
get_property(missing GLOBAL PROPERTY DUALMEM_MISSING)
if(NOT doctest_FOUND)
  list(APPEND missing doctest-dev)
endif()
if(missing) # The programs build all the same, and one failing test names the cause.
  list(JOIN missing ", " missing)
  add_test(NAME packages COMMAND ${CMAKE_COMMAND} -E echo "The tests need a build with ${missing}")
  set_tests_properties(packages PROPERTIES WILL_FAIL ON)
  return()
endif()

# Debian's python3-* packages belong to /usr/bin/python3, whatever else is on the PATH.
# It is not searched for, because scripts/test may install it after the build is configured.
set(python python3)
if(EXISTS /etc/debian_version AND NOT uses_conda)
  set(python /usr/bin/python3)
endif()
set(DUALMEM_PYTHON ${python} CACHE STRING "The Python that runs the command-line suites")

add_library(doctest_main OBJECT unit/main.cpp)
target_link_libraries(doctest_main PUBLIC doctest::doctest dualmem_present dualmem_tree_files dualmem_lua)
target_include_directories(doctest_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(doctest_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                                               DUALMEM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(doctest_main PRIVATE -O0) # Compiling outweighs running.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_custom_target(unit_tests)
dualmem_glob(unit_tests GLOB . unit/*_test.cpp)
foreach(source ${unit_tests})
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE doctest_main)
  dualmem_reuse_headers(${name} dualmem_present)
  add_dependencies(unit_tests ${name})
  add_test(NAME unit/${name} COMMAND ${name})
  set_tests_properties(unit/${name} PROPERTIES LABELS unit)
endforeach()
target_link_libraries(api_test PRIVATE dualmem::dualmem)

add_subdirectory(fuzz)

# cli/test_faults.py preloads the one, and runs the other.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__GLIBC__ unistd.h DUALMEM_HAS_GLIBC)
if(DUALMEM_HAS_GLIBC)
  add_library(inject MODULE faults/inject.cpp)
  target_link_libraries(inject PRIVATE ${CMAKE_DL_LIBS})
endif()
add_executable(host faults/host.cpp)
target_link_libraries(host PRIVATE dualmem::dualmem)

# Never built: it gives clang-tidy the compile command. test_install.py builds the example.
add_library(example_sources OBJECT EXCLUDE_FROM_ALL ../examples/consumer/classify.cpp)
target_link_libraries(example_sources PRIVATE dualmem::dualmem)

# pytest takes brackets in a path for parameters, so it is not told the checkout's name.
file(REAL_PATH ${CMAKE_CURRENT_SOURCE_DIR} suites_folder)
file(REAL_PATH ${CMAKE_CURRENT_BINARY_DIR} working_folder)
cmake_path(RELATIVE_PATH suites_folder BASE_DIRECTORY ${working_folder})
foreach(folder cli heavy)
  dualmem_glob(suites GLOB . ${folder}/test_*.py)
  foreach(suite ${suites})
    cmake_path(GET suite STEM name)
    add_test(NAME ${folder}/${name}
             COMMAND ${DUALMEM_PYTHON} -B -m pytest -q ${suites_folder}/${suite})
    set_tests_properties(${folder}/${name} PROPERTIES
                         LABELS ${folder} ENVIRONMENT DUALMEM_BUILD=${PROJECT_BINARY_DIR})
  endforeach()
endforeach()

if(NOT DUALMEM_HAS_GLIBC)
  set_tests_properties(cli/test_faults PROPERTIES DISABLED ON)
endif()

if(benchmark_FOUND)
  add_custom_target(benchmarks)
  dualmem_glob(sources GLOB . benchmarks/*.cpp)
  foreach(source ${sources})
    cmake_path(GET source STEM name)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE dualmem_present dualmem_tree_files dualmem_lua
                                          benchmark::benchmark_main)
    target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_definitions(${name} PRIVATE
                               DUALMEM_EXAMPLES="${PROJECT_SOURCE_DIR}/examples/agents")
    add_dependencies(benchmarks ${name})
  endforeach()
endif()
