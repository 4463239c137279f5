cmake_minimum_required(VERSION 3.25)
project(dualmem VERSION 1.2.0 LANGUAGES CXX
        DESCRIPTION "Machine-checked lower bounds for mobile agents on paths")

# As a part of another project, dualmem is its library and nothing else.
option(DUALMEM_INSTALL "Make rules for cmake --install" ${PROJECT_IS_TOP_LEVEL})
include(CMakeDependentOption)
cmake_dependent_option(DUALMEM_PROGRAMS "Build the two programs" ON PROJECT_IS_TOP_LEVEL OFF)
cmake_dependent_option(DUALMEM_PYTHON_MODULE "Build the Python module" OFF PROJECT_IS_TOP_LEVEL OFF)
cmake_dependent_option(DUALMEM_TESTS "Build the tests and benchmarks" ON DUALMEM_PROGRAMS OFF)
cmake_dependent_option(DUALMEM_FUZZ "Link the fuzz targets (needs clang)" OFF DUALMEM_TESTS OFF)
option(DUALMEM_WERROR "Treat compiler warnings as errors" OFF)
option(DUALMEM_QUICK_BUILD "Hardly optimise the code that only presents results" OFF)
option(DUALMEM_BATCHES "Compile some folders as one file each" ${DUALMEM_QUICK_BUILD})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_BUILD_RPATH_USE_ORIGIN ON) # A comma in the folder's name would split -Wl,-rpath.
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    -fno-semantic-interposition
                    $<$<BOOL:${DUALMEM_WERROR}>:-Werror>)

include(cmake/Find.cmake)
include(cmake/Layers.cmake)
include(cmake/Embed.cmake)

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
dualmem_find(Boost libboost-graph-dev boost/graph/adjacency_list.hpp)

# A layer is built only if something links it.
foreach(layer check support model certificate search census program program/lua trees subject)
  add_subdirectory(src/${layer} EXCLUDE_FROM_ALL)
endforeach()
add_subdirectory(src/api)

if(PROJECT_IS_TOP_LEVEL)
  find_package(nlohmann_json REQUIRED)
  add_subdirectory(src/paper)
  add_subdirectory(src/present)
endif()
if(DUALMEM_PROGRAMS)
  foreach(layer trees/read atlas cli)
    add_subdirectory(src/${layer})
  endforeach()
  set_target_properties(dualmem-check PROPERTIES EXCLUDE_FROM_ALL OFF)
  add_dependencies(dualmem dualmem_api) # whoever has built the programs can install
endif()
if(DUALMEM_PYTHON_MODULE)
  add_subdirectory(src/python)
endif()
include(cmake/Precompile.cmake)

if(DUALMEM_INSTALL)
  include(cmake/Install.cmake)
endif()

if(DUALMEM_FUZZ)
  include(cmake/Sanitize.cmake)
endif()

if(DUALMEM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
