# The campaign, which the command links.
launchcheck_layer(fuzz EXCLUDE "^(programs|targets)/")
target_link_libraries(launchcheck_fuzz PUBLIC launchcheck_formats)

# The targets are ordinary code, so every build compiles them and plays their seeds.
file(GLOB target_sources CONFIGURE_DEPENDS targets/*.cpp)
list(FILTER target_sources EXCLUDE REGEX "_test\\.cpp$")
foreach(source IN LISTS target_sources)
  cmake_path(GET source STEM name)
  list(APPEND target_names ${name})
  string(APPEND target_declarations "Target ${name}_target();\n")
  string(APPEND target_entries "{\"${name}\", ${name}_target()}, ")
endforeach()
configure_file(harness/all_targets.cpp.in all_targets.cpp @ONLY)
add_library(launchcheck_fuzz_targets STATIC EXCLUDE_FROM_ALL
  ${target_sources} ${CMAKE_CURRENT_BINARY_DIR}/all_targets.cpp)
launchcheck_compile_options(launchcheck_fuzz_targets)
target_link_libraries(launchcheck_fuzz_targets PUBLIC launchcheck_fuzz)

add_subdirectory(programs)

launchcheck_layer_tests(fuzz launchcheck_fuzz_targets)
