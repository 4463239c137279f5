# Always a shared library: it holds the layers and hides their names, so that a program needs the
# headers of none of their dependencies.
add_library(dualmem_api SHARED dualmem.cpp)
add_library(dualmem::dualmem ALIAS dualmem_api)
target_sources(dualmem_api PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/include
               FILES ${PROJECT_SOURCE_DIR}/include/dualmem/dualmem.hpp)
target_compile_features(dualmem_api INTERFACE cxx_std_17)
target_link_libraries(dualmem_api PRIVATE dualmem_census)

set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_link_options(dualmem_api PRIVATE LINKER:--version-script=${exports} LINKER:--as-needed)
set_target_properties(dualmem_api PROPERTIES
                      OUTPUT_NAME dualmem EXPORT_NAME dualmem LINK_DEPENDS ${exports}
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
                      CXX_VISIBILITY_PRESET default) # whatever a parent project has chosen
