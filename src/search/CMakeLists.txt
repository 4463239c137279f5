find_package(hwy REQUIRED)

dualmem_layer(search dualmem_model dualmem_check)
target_link_libraries(dualmem_search PRIVATE hwy::hwy)
