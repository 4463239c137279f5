dualmem_layer(program dualmem_model)

# Only lua/ needs Lua.
find_package(Lua 5.4 EXACT REQUIRED)
target_include_directories(dualmem_program SYSTEM PRIVATE ${LUA_INCLUDE_DIR})
target_link_libraries(dualmem_program PRIVATE ${LUA_LIBRARIES})
dualmem_embed(dualmem_program lua_sandbox lua/sandbox.lua)
