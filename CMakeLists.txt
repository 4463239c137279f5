cmake_minimum_required(VERSION 3.25)
project(dualmem VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Machine-checked lower bounds for mobile agents on paths")

option(DUALMEM_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(DUALMEM_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    $<$<BOOL:${DUALMEM_WERROR}>:-Werror>)

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Boost REQUIRED COMPONENTS graph)

include(cmake/Layers.cmake)
include(cmake/Embed.cmake)

foreach(layer check support model search census paper trees render cli)
  if(EXISTS ${PROJECT_SOURCE_DIR}/src/${layer}/CMakeLists.txt)
    add_subdirectory(src/${layer})
  endif()
endforeach()

if(DUALMEM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
