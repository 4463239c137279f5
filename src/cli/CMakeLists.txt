find_package(CLI11 REQUIRED)

# Commands register themselves, so they are compiled into the program and not into an archive.
dualmem_glob(sources GLOB_RECURSE . *.cpp)
add_executable(dualmem ${sources})
target_link_libraries(dualmem PRIVATE dualmem_atlas dualmem_tree_files dualmem_lua CLI11::CLI11)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0 # CLI11 is slow to optimise
                            SKIP_PRECOMPILE_HEADERS ON)
