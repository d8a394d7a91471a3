launchcheck_layer(api)
add_library(launchcheck::launchcheck ALIAS launchcheck_api)
set_target_properties(launchcheck_api PROPERTIES EXPORT_NAME launchcheck)
target_include_directories(launchcheck_api PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(launchcheck_api PRIVATE launchcheck_formats)

# The tests, the example among them, see only what users see.
launchcheck_layer_tests(api)
