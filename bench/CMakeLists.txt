find_package(benchmark REQUIRED)
find_package(rapidcheck REQUIRED)

launchcheck_layer(bench EXCLUDE "^(cases/|main)")
target_link_libraries(launchcheck_bench PUBLIC launchcheck_formats)
launchcheck_layer_tests(bench)

file(GLOB cases CONFIGURE_DEPENDS cases/*.cpp)
add_executable(launchcheck-bench main.cpp ${cases})
launchcheck_compile_options(launchcheck-bench)
target_link_libraries(launchcheck-bench PRIVATE launchcheck_bench benchmark::benchmark rapidcheck)
set_target_properties(launchcheck-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Every benchmark checks its own work, so one short pass over them is a test. It times nothing.
add_test(NAME Benchmarks.EachRunsAndAgreesWithItself
  COMMAND launchcheck-bench --benchmark_min_time=0.00001 "--benchmark_filter=-/(512|4096)|jobs")
