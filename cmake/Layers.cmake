# dualmem_glob(RESULT MODE FOLDER PATTERN...) lists files by their paths within FOLDER. MODE is GLOB
# or GLOB_RECURSE. Unlike file(GLOB), it takes no part of FOLDER, such as run[1], for a pattern.
function(dualmem_glob result mode folder)
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  string(REGEX REPLACE "/$" "" folder "${folder}")
  string(REGEX REPLACE "[][*?]" "[\\0]" literal "${folder}")
  list(TRANSFORM ARGN PREPEND "${literal}/" OUTPUT_VARIABLE patterns)
  file(${mode} files CONFIGURE_DEPENDS RELATIVE ${folder} ${patterns})
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# dualmem_layer(NAME DEPENDENCY...) makes the library dualmem_NAME from every source in the current
# folder and below it, apart from main.cpp, what npm has installed, and the layers in its subfolders.
function(dualmem_layer name)
  dualmem_glob(sources GLOB_RECURSE . *.cpp)
  list(FILTER sources EXCLUDE REGEX "(^|/)main\\.cpp$|^node_modules/")
  dualmem_glob(others GLOB . */CMakeLists.txt)
  foreach(other ${others})
    cmake_path(GET other PARENT_PATH folder)
    list(FILTER sources EXCLUDE REGEX "^${folder}/")
  endforeach()
  add_library(dualmem_${name} STATIC ${sources})
  target_include_directories(dualmem_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(dualmem_${name} PUBLIC ${ARGN})
endfunction()
