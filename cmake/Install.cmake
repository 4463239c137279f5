# What cmake --install copies: the library with its CMake package and, unless dualmem is a part of
# another project, the programs and the manual.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/dualmem)
install(TARGETS dualmem_api EXPORT dualmem LIBRARY FILE_SET HEADERS
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT dualmem NAMESPACE dualmem:: FILE dualmem-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(dualmem-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/dualmem-config.cmake ${PROJECT_BINARY_DIR}/dualmem-config-version.cmake
        DESTINATION ${package_folder})

if(PROJECT_IS_TOP_LEVEL)
  install(TARGETS dualmem dualmem-check)
  install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(FILES CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
  include(cmake/Package.cmake)
endif()
