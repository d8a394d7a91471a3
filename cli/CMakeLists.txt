find_package(CLI11 REQUIRED)

launchcheck_layer(cli EXCLUDE "^main\\.cpp$")
target_link_libraries(launchcheck_cli PUBLIC launchcheck_fuzz PRIVATE CLI11::CLI11)
# Parsing a command line once is not worth half a minute of optimising.
set_source_files_properties(frame/parse.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(launchcheck main.cpp)
launchcheck_compile_options(launchcheck)
target_link_libraries(launchcheck PRIVATE launchcheck_cli)
set_target_properties(launchcheck PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} EXPORT_NAME command)
add_executable(launchcheck::command ALIAS launchcheck)

launchcheck_layer_tests(cli)
if(TARGET cli_tests)
  add_dependencies(cli_tests launchcheck)
  target_compile_definitions(cli_tests PRIVATE LAUNCHCHECK_PROGRAM="$<TARGET_FILE:launchcheck>")
endif()
