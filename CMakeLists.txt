cmake_minimum_required(VERSION 3.25)
project(launchcheck VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Property checker and fuzzer for Android's activity-launch logic")

option(LAUNCHCHECK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(LAUNCHCHECK_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Layers.cmake)
include(fuzz/Sanitizers.cmake)

if(LAUNCHCHECK_TESTS)
  add_subdirectory(testing)
endif()
add_subdirectory(engine)
add_subdirectory(properties)
add_subdirectory(formats)
add_subdirectory(fuzz)
add_subdirectory(api)
add_subdirectory(cli)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(packaging)
endif()
