# Gives the library launchcheck::launchcheck and the program launchcheck::command.

include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(LibLZMA)
find_dependency(nlohmann_json)
find_dependency(PkgConfig)
find_dependency(pugixml)
find_dependency(Threads)
find_dependency(ZLIB)

# libzip's own CMake package fails unless its command-line tools are installed too.
pkg_check_modules(libzip QUIET IMPORTED_TARGET libzip)
if(NOT libzip_FOUND)
  set(launchcheck_FOUND FALSE)
  set(launchcheck_NOT_FOUND_MESSAGE "launchcheck needs libzip (on Debian, libzip-dev)")
  return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/launchcheck-targets.cmake)
