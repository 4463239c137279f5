find_package(hwy REQUIRED)
dualmem_find(Clp coinor-libclp-dev ClpSimplex.hpp IN coin coin-or clp/coin clp/coin-or LIBRARIES Clp)
dualmem_find(CoinUtils coinor-libcoinutils-dev CoinError.hpp
             IN coin coin-or coinutils/coin coinutils/coin-or LIBRARIES CoinUtils)

dualmem_layer(search dualmem_certificate)
target_link_libraries(dualmem_search PRIVATE hwy::hwy found::Clp found::CoinUtils)
