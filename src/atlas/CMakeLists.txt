# The page's sources, and whichever results exist, are compiled in.
dualmem_layer(atlas dualmem_present)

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
                   results/*.json results/long/[0-9]x[0-9]*.json results/trees.csv)
