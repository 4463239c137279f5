dualmem_layer(render dualmem_census dualmem_paper dualmem_trees nlohmann_json::nlohmann_json)
target_link_libraries(dualmem_render PRIVATE TBB::tbb)
include(atlas/embed.cmake)
