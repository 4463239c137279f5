# A project of its own that uses the dualmem library. It looks for an installed dualmem or, given
# -DDUALMEM_GIT_URL=..., builds one from that repository.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

set(DUALMEM_GIT_URL "" CACHE STRING "The repository to fetch dualmem from")
set(DUALMEM_GIT_TAG main CACHE STRING "Its branch, tag or commit")

if(DUALMEM_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(dualmem GIT_REPOSITORY ${DUALMEM_GIT_URL} GIT_TAG ${DUALMEM_GIT_TAG})
  FetchContent_MakeAvailable(dualmem)
else()
  find_package(dualmem 1.0 REQUIRED)
endif()

add_executable(classify classify.cpp)
target_link_libraries(classify PRIVATE dualmem::dualmem)
