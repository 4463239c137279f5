# The Python module links these too.
add_library(dualmem_api_code OBJECT dualmem.cpp algorithm.cpp)
target_include_directories(dualmem_api_code PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(dualmem_api_code PUBLIC dualmem_subject dualmem_lua)
# Whatever visibility a parent project has chosen.
set_target_properties(dualmem_api_code PROPERTIES CXX_VISIBILITY_PRESET default)

# Always a shared library: it holds the layers and hides their names, so that a program needs the
# headers of none of their dependencies.
add_library(dualmem_api SHARED)
add_library(dualmem::dualmem ALIAS dualmem_api)
target_sources(dualmem_api PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/include
               FILES ${PROJECT_SOURCE_DIR}/include/dualmem/dualmem.hpp)
target_compile_features(dualmem_api INTERFACE cxx_std_17)
target_link_libraries(dualmem_api PRIVATE dualmem_api_code)

set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
if(APPLE)
  target_link_options(dualmem_api PRIVATE "LINKER:-exported_symbol,__ZN7dualmem2v1*"
                                          "LINKER:-exported_symbol,__ZT?N7dualmem2v1*")
else() # LINKER: would split the path at a comma.
  target_link_options(dualmem_api PRIVATE -Xlinker --version-script=${exports} -Wl,--as-needed)
endif()
set_target_properties(dualmem_api PROPERTIES
                      OUTPUT_NAME dualmem EXPORT_NAME dualmem LINK_DEPENDS ${exports}
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
