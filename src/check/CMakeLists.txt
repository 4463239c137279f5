dualmem_layer(check Threads::Threads)

add_executable(dualmem-check main.cpp)
target_link_libraries(dualmem-check PRIVATE dualmem_check)
