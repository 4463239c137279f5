find_package(hwy REQUIRED)
find_library(DUALMEM_CLP_LIBRARY Clp REQUIRED)
find_library(DUALMEM_COIN_LIBRARY CoinUtils REQUIRED)

dualmem_layer(search dualmem_certificate)
target_link_libraries(dualmem_search PRIVATE hwy::hwy ${DUALMEM_CLP_LIBRARY} ${DUALMEM_COIN_LIBRARY})
