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

if(DUALMEM_PROGRAMS)
  install(TARGETS dualmem dualmem-check)
  # The programs describe themselves, so these files cannot fall behind their options.
  set(share ${PROJECT_BINARY_DIR}/generated-share)
  install(CODE "
    file(REMOVE_RECURSE [[${share}]])
    execute_process(COMMAND [[$<TARGET_FILE:dualmem-check>]] --help
                    COMMAND [[$<TARGET_FILE:dualmem>]] manual --checker-help - --out [[${share}]]
                    OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
    if(CMAKE_INSTALL_PREFIX MATCHES [[(^|/_CPack_Packages/.*)/usr$]] AND EXISTS /etc/debian_version)
      # Debian's zsh has site-functions under /usr/local only.
      file(RENAME [[${share}/zsh/site-functions]] [[${share}/zsh/vendor-completions]])
    endif()")
  install(DIRECTORY ${share}/man/ TYPE MAN)
  install(DIRECTORY ${share}/bash-completion ${share}/zsh TYPE DATA)
  install(CODE "file(REMOVE_RECURSE [[${share}]])")
  # The manual, and what it links to.
  install(DIRECTORY docs examples proofs results DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(PROGRAMS scripts/enumerate.mpi scripts/enumerate.slurm
          DESTINATION ${CMAKE_INSTALL_DOCDIR}/scripts)
  install(FILES CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
  include(cmake/Package.cmake)
endif()
