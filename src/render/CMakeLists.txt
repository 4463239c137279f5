dualmem_layer(render dualmem_model nlohmann_json::nlohmann_json
              $<TARGET_NAME_IF_EXISTS:dualmem_census> $<TARGET_NAME_IF_EXISTS:dualmem_paper>
              $<TARGET_NAME_IF_EXISTS:dualmem_trees>)
include(atlas/embed.cmake)
