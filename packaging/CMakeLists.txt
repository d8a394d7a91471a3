# What `cmake --install` installs, and the Debian package of it.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The man page and the completions are written from the command table, so they cannot go stale.
launchcheck_layer(packaging EXCLUDE "^consumer/|main\\.cpp$")
target_link_libraries(launchcheck_packaging PUBLIC launchcheck_cli)
launchcheck_layer_tests(packaging)
add_executable(write_manual manual/main.cpp)
launchcheck_compile_options(write_manual)
target_link_libraries(write_manual PRIVATE launchcheck_packaging)

if(LAUNCHCHECK_TESTS)
  add_executable(consumer consumer/consumer.cpp consumer/headers_1_0.cpp)
  launchcheck_compile_options(consumer)
  target_link_libraries(consumer PRIVATE launchcheck::launchcheck)
  add_test(NAME Release_1_0.CodeForItsHeadersBuildsAndRuns COMMAND consumer)
endif()

set(manual ${CMAKE_CURRENT_BINARY_DIR}/manual)
set(manual_files launchcheck.1 launchcheck.bash _launchcheck launchcheck.fish)
list(TRANSFORM manual_files PREPEND ${manual}/)
add_custom_command(OUTPUT ${manual_files} COMMAND write_manual ${manual} DEPENDS write_manual
  COMMENT "Writing the man page and shell completions" VERBATIM)
add_custom_target(launchcheck_manual ALL DEPENDS ${manual_files})

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES ${manual}/launchcheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual}/launchcheck.bash DESTINATION ${share}/bash-completion/completions
  RENAME launchcheck)
install(FILES ${manual}/_launchcheck DESTINATION ${share}/zsh/vendor-completions)
install(FILES ${manual}/launchcheck.fish DESTINATION ${share}/fish/vendor_completions.d)
install(FILES ../README.md TYPE DOC)
install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ../docs TYPE DOC)
install(DIRECTORY ../corpus/examples DESTINATION ${CMAKE_INSTALL_DOCDIR}/corpus)

# The fuzz targets need another compiler and other flags, so they come from a build of their own.
set(LAUNCHCHECK_PREBUILT_FUZZERS "" CACHE PATH "Fuzz targets to install, if they have been built")
if(LAUNCHCHECK_PREBUILT_FUZZERS)
  install(DIRECTORY ${LAUNCHCHECK_PREBUILT_FUZZERS}/ DESTINATION libexec/launchcheck
    USE_SOURCE_PERMISSIONS OPTIONAL)
endif()

# Only the API's headers are installed. The layers below it are there to be linked.
install(TARGETS launchcheck launchcheck_api launchcheck_formats launchcheck_properties
  launchcheck_engine EXPORT launchcheck INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ../api/include/launchcheck TYPE INCLUDE)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/launchcheck)
install(EXPORT launchcheck NAMESPACE launchcheck:: FILE launchcheck-targets.cmake
  DESTINATION ${package_folder})
write_basic_package_version_file(launchcheck-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES launchcheck-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/launchcheck-config-version.cmake
  DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "launchcheck maintainers")
set(CPACK_PACKAGE_DESCRIPTION
  "Checks an app's back stack on every Android release without an emulator,
and checks, fuzzes and replays launch sequences on a model of the platform.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
  "libfmt-dev, liblzma-dev, libpugixml-dev, libzip-dev, nlohmann-json3-dev, pkg-config, zlib1g-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS llvm-19)
include(CPack)
