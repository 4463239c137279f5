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
  # The manual, with its pictures, proofs and examples, and the single sources that it links to.
  install(DIRECTORY docs examples proofs results DESTINATION ${CMAKE_INSTALL_DOCDIR})
  dualmem_glob(pages GLOB_RECURSE docs *.md)
  foreach(page ../README.md ${pages})
    file(READ docs/${page} text)
    string(REGEX MATCHALL "[(](\\.\\./)*(include|scripts|src|tests)/[-_./A-Za-z0-9]+" links "${text}")
    foreach(link ${links})
      string(REGEX REPLACE "^[(./]+|/$" "" link ${link})
      cmake_path(GET link PARENT_PATH folder)
      set(kind FILES)
      if(IS_DIRECTORY ${PROJECT_SOURCE_DIR}/${link})
        set(kind DIRECTORY)
      elseif(folder STREQUAL scripts)
        set(kind PROGRAMS)
      endif()
      install(${kind} ${link} DESTINATION ${CMAKE_INSTALL_DOCDIR}/${folder} OPTIONAL)
    endforeach()
  endforeach()
  install(FILES CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
  install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
  include(cmake/Package.cmake)
endif()
