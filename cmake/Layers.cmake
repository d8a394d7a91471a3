# Each top-level folder is a layer: one library, with its tests beside its code.

if(LAUNCHCHECK_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()

function(launchcheck_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # Designated initialisers leave members out on purpose. g++ 12 warns falsely about
  # std::string concatenation under -Wrestrict (GCC bug 105651), and clang 19 about the insides of
  # libstdc++ 12's stable_sort.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
    $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    $<$<BOOL:${LAUNCHCHECK_WERROR}>:-Werror>)
endfunction()

# Makes launchcheck_NAME from the current folder. A layer's headers are reached through an include
# root that holds only that layer, so including a layer that is not linked fails to compile.
function(launchcheck_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCLUDE" "")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$|(^|/)testing/")
  if(arg_EXCLUDE)
    list(FILTER sources EXCLUDE REGEX "${arg_EXCLUDE}")
  endif()
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
  add_library(launchcheck_${name} STATIC ${sources})
  target_include_directories(launchcheck_${name} PUBLIC $<BUILD_INTERFACE:${root}>)
  launchcheck_compile_options(launchcheck_${name})
endfunction()

# Makes NAME_tests from the current folder's *_test.cpp files and its testing/ helpers.
function(launchcheck_layer_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$|(^|/)testing/")
  if(NOT LAUNCHCHECK_TESTS OR NOT sources)
    return()
  endif()
  add_executable(${name}_tests ${sources})
  launchcheck_compile_options(${name}_tests)
  # Optimising GoogleTest's macros takes far longer than running them.
  target_compile_options(${name}_tests PRIVATE -O0)
  target_compile_definitions(${name}_tests PRIVATE LAUNCHCHECK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name}_tests PRIVATE
    launchcheck_${name} launchcheck_testing GTest::gmock GTest::gtest_main ${ARGN})
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endfunction()

# Gives a layer a private header that defines `text` as a string constant.
function(launchcheck_embed layer header constant text)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/generated)
  file(CONFIGURE OUTPUT ${folder}/${header} @ONLY CONTENT [[
#pragma once
namespace launchcheck {
inline constexpr char @constant@[] = R"embedded(@text@)embedded";
}
]])
  target_include_directories(launchcheck_${layer} PRIVATE ${folder})
endfunction()

function(launchcheck_embed_file layer header constant file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  launchcheck_embed(${layer} ${header} ${constant} "${text}")
endfunction()
