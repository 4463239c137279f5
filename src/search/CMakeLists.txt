find_package(hwy REQUIRED)
dualmem_find(Clp coinor-libclp-dev ClpSimplex.hpp IN coin coin-or clp/coin clp/coin-or LIBRARIES Clp)
dualmem_find(CoinUtils coinor-libcoinutils-dev CoinError.hpp
             IN coin coin-or coinutils/coin coinutils/coin-or LIBRARIES CoinUtils)

dualmem_layer(search dualmem_certificate)
target_link_libraries(dualmem_search PRIVATE hwy::hwy found::Clp found::CoinUtils)

# Clp's classes hold strings, so its door must use the C++ library that Clp was built with. Under
# libc++ on Linux that is another one.
include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_LIBRARIES found::Clp found::CoinUtils)
check_cxx_source_compiles([[
  #include <ClpSimplex.hpp>
  int main() { return ClpSimplex().setStrParam(ClpProbName, ""); }]] DUALMEM_CLP_LINKS)
if(NOT DUALMEM_CLP_LINKS)
  set_source_files_properties(potential/clp.cpp PROPERTIES COMPILE_OPTIONS -stdlib=libstdc++
                              SKIP_PRECOMPILE_HEADERS ON)
  target_link_libraries(dualmem_search PRIVATE c++ c++abi -l:libstdc++.so.6)
endif()
