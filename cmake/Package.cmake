# cpack makes one Debian package. dpkg-shlibdeps reads its dependencies off the binaries.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_CONTACT "The dualmem maintainers" CACHE STRING "The Maintainer of the .deb")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "graphviz, zstd")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "dualmem classifies the transition tables of agents with little memory and
writes certificates, which dualmem-check verifies. The package also holds a
C++ library, its header and its CMake package.")
include(CPack)
