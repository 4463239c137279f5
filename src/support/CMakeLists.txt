find_package(TBB REQUIRED GLOBAL)
find_package(Iconv REQUIRED)

# A compiled fmt suits only the C++ library that it was built with.
include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_LIBRARIES fmt::fmt)
check_cxx_source_compiles([[
  #include <fmt/format.h>
  int main() { return fmt::format("{}", 1).empty(); }]] DUALMEM_FMT_LINKS)

dualmem_layer(support $<IF:$<BOOL:${DUALMEM_FMT_LINKS}>,fmt::fmt,fmt::fmt-header-only>
              found::Boost Threads::Threads TBB::tbb)
target_link_libraries(dualmem_support PRIVATE Iconv::Iconv)
target_compile_definitions(dualmem_support PUBLIC DUALMEM_VERSION="${PROJECT_VERSION}")
