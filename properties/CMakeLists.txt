find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

launchcheck_layer(properties)
target_link_libraries(launchcheck_properties PUBLIC launchcheck_engine fmt::fmt Threads::Threads)

if(LAUNCHCHECK_TESTS)
  find_package(rapidcheck REQUIRED)
endif()
launchcheck_layer_tests(properties rapidcheck launchcheck_formats)
