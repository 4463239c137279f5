find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

dualmem_glob(sources GLOB . *.cpp)
pybind11_add_module(dualmem_python NO_EXTRAS ${sources})
target_link_libraries(dualmem_python PRIVATE dualmem_api_code dualmem_present)
set_target_properties(dualmem_python PROPERTIES OUTPUT_NAME _native
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python/dualmem)

# With these beside the extension, the build's folder python/ can go on PYTHONPATH.
dualmem_glob(files GLOB . dualmem/*.py*)
foreach(file ${files})
  configure_file(${file} ${PROJECT_BINARY_DIR}/python/${file} COPYONLY)
endforeach()

if(SKBUILD)
  install(TARGETS dualmem_python LIBRARY DESTINATION dualmem)
  set_target_properties(dualmem_python PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()
