find_package(TBB REQUIRED GLOBAL)

dualmem_layer(support fmt::fmt Threads::Threads TBB::tbb)
target_compile_definitions(dualmem_support PUBLIC DUALMEM_VERSION="${PROJECT_VERSION}")
