dualmem_layer(census dualmem_search)
target_link_libraries(dualmem_census PRIVATE TBB::tbb)
