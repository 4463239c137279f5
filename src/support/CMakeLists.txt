dualmem_layer(support fmt::fmt)
target_compile_definitions(dualmem_support PUBLIC DUALMEM_VERSION="${PROJECT_VERSION}")
