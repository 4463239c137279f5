# The page's sources, the fuel agent, and whichever results exist, are compiled in.
dualmem_layer(atlas dualmem_present dualmem_lua)
dualmem_embed(dualmem_atlas fuel_agent ${PROJECT_SOURCE_DIR}/examples/agents/fuel.lua)
get_directory_property(has_lua DIRECTORY ../program/lua DEFINITION DUALMEM_HAS_LUA)
if(has_lua)
  set_source_files_properties(programs.cpp PROPERTIES COMPILE_DEFINITIONS DUALMEM_HAS_LUA)
endif()

# Defines dualmem::embedded::NAME(), which lists the files that match, by their paths within BASE.
function(dualmem_embed_list name base)
  dualmem_glob(files GLOB ${base} ${ARGN})
  foreach(file ${files})
    string(MAKE_C_IDENTIFIER atlas_${file} function)
    dualmem_embed(dualmem_atlas ${function} ${base}/${file})
    string(APPEND declarations "std::string_view ${function}();\n")
    string(APPEND items "{\"${file}\", ${function}()},\n")
  endforeach()
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.cpp)
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include "atlas/files.hpp"
namespace dualmem::embedded {
@declarations@
std::vector<File> @name@() { return {@items@}; }
}
]])
  target_sources(dualmem_atlas PRIVATE ${output})
endfunction()

dualmem_embed_list(atlas_sources ${CMAKE_CURRENT_LIST_DIR}/page *.html *.css *.js)
dualmem_embed_list(atlas_results ${PROJECT_SOURCE_DIR}
                   results/?x?.json results/clean/*.json results/trees.csv
                   results/long/?x?*.json results/long/clean-*.json results/long/?x?-coq.txt)
