# Finds libraries, and names the package of one that is missing.

# An active conda environment with its own compiler has its own libraries too. The system's were
# built for another C library, so they must not be mixed in.
set(conda "$ENV{CONDA_PREFIX}")
cmake_path(IS_PREFIX conda "${CMAKE_CXX_COMPILER}" compiler_is_inside)
set(uses_conda OFF)
if(conda AND compiler_is_inside)
  set(uses_conda ON)
  list(APPEND CMAKE_PREFIX_PATH ${conda})
  list(APPEND CMAKE_IGNORE_PREFIX_PATH / /usr /usr/local)
endif()

# dualmem_find(NAME PACKAGE HEADER [IN SUBFOLDER...] [LIBRARIES LIBRARY...] [OPTIONAL]) makes the
# target found::NAME, for a library that has no CMake package on some systems.
function(dualmem_find name package header)
  cmake_parse_arguments(arg OPTIONAL "" "IN;LIBRARIES" ${ARGN})
  find_path(DUALMEM_${name}_INCLUDE_DIR ${header} PATH_SUFFIXES ${arg_IN})
  foreach(library ${arg_LIBRARIES})
    find_library(DUALMEM_${library}_LIBRARY ${library})
    list(APPEND libraries ${DUALMEM_${library}_LIBRARY})
  endforeach()
  if(DUALMEM_${name}_INCLUDE_DIR AND NOT "${libraries}" MATCHES "-NOTFOUND")
    add_library(found::${name} INTERFACE IMPORTED)
    target_include_directories(found::${name} INTERFACE ${DUALMEM_${name}_INCLUDE_DIR})
    target_link_libraries(found::${name} INTERFACE ${libraries})
  elseif(NOT arg_OPTIONAL)
    message(FATAL_ERROR "${name} is missing. Debian has it in ${package}; see also environment.yml.")
  endif()
endfunction()

# dualmem_part(NAME PACKAGE FILES TARGET) offers the setting DUALMEM_NAME, and sets DUALMEM_HAS_NAME.
# The part reads FILES, and TARGET exists if its library was found.
function(dualmem_part name package files target)
  string(TOUPPER ${name} key)
  set(DUALMEM_${key} AUTO CACHE STRING "Read ${files} with ${name}: ON, OFF or AUTO (if found)")
  set(has OFF)
  if(DUALMEM_${key} AND TARGET ${target})
    set(has ON)
  elseif(DUALMEM_${key} AND NOT DUALMEM_${key} STREQUAL AUTO)
    message(FATAL_ERROR "DUALMEM_${key} needs ${name}. Debian has it in ${package}.")
  else()
    message(STATUS "Without ${name} (${package}), so ${files} cannot be read")
    set_property(GLOBAL APPEND PROPERTY DUALMEM_MISSING ${package})
  endif()
  set(DUALMEM_HAS_${key} ${has} PARENT_SCOPE)
endfunction()
