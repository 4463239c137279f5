find_package(EXPAT REQUIRED)
find_path(CGRAPH_INCLUDE_DIR graphviz/cgraph.h REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

dualmem_layer(tree_files dualmem_trees)
target_include_directories(dualmem_tree_files SYSTEM PRIVATE ${CGRAPH_INCLUDE_DIR}/graphviz)
target_link_libraries(dualmem_tree_files PRIVATE EXPAT::EXPAT ${CGRAPH_LIBRARY} ${UTF8PROC_LIBRARY})
