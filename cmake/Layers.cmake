# dualmem_layer(NAME DEPENDENCY...) makes the library dualmem_NAME from every source in the current
# folder and below it, apart from main.cpp, what npm has installed, and the layers in its subfolders.
function(dualmem_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(FILTER sources EXCLUDE REGEX "(^|/)main\\.cpp$|^node_modules/")
  file(GLOB others RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
  foreach(other ${others})
    cmake_path(GET other PARENT_PATH folder)
    list(FILTER sources EXCLUDE REGEX "^${folder}/")
  endforeach()
  add_library(dualmem_${name} STATIC ${sources})
  target_include_directories(dualmem_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(dualmem_${name} PUBLIC ${ARGN})
endfunction()
