# find_package(dualmem) defines the target dualmem::dualmem, which needs no other package.
include(${CMAKE_CURRENT_LIST_DIR}/dualmem-targets.cmake)
