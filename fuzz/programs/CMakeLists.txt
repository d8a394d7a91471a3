# A libFuzzer program for each target, laid out in fuzzers/ as OSS-Fuzz lays out $OUT.

if(NOT LAUNCHCHECK_FUZZERS)
  # Only so that the linter knows how to read them.
  add_library(launchcheck_fuzz_programs OBJECT EXCLUDE_FROM_ALL
    fuzzer.cpp launch_mutator.cpp write_seeds.cpp)
  launchcheck_compile_options(launchcheck_fuzz_programs)
  target_compile_definitions(launchcheck_fuzz_programs PRIVATE LAUNCHCHECK_FUZZ_TARGET=launch_target)
  target_link_libraries(launchcheck_fuzz_programs PRIVATE launchcheck_fuzz)
  return()
endif()

set(engine ${LAUNCHCHECK_FUZZING_ENGINE})
if(NOT engine)
  set(engine -fsanitize=fuzzer)
  # Only the code under test gives coverage. Tracing comparisons helps byte-level mutation through
  # a parser, but would only slow the engine down.
  target_compile_options(launchcheck_formats PRIVATE -fsanitize=fuzzer-no-link)
  target_compile_options(launchcheck_engine PRIVATE
    -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
endif()

function(launchcheck_fuzzer name folder file)
  add_executable(${name}_fuzzer EXCLUDE_FROM_ALL fuzzer.cpp ${ARGN})
  launchcheck_compile_options(${name}_fuzzer)
  target_compile_definitions(${name}_fuzzer PRIVATE LAUNCHCHECK_FUZZ_TARGET=${name}_target)
  target_link_libraries(${name}_fuzzer PRIVATE launchcheck_fuzz_targets ${engine})
  set_target_properties(${name}_fuzzer PROPERTIES
    OUTPUT_NAME ${file} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
endfunction()

set(out ${PROJECT_BINARY_DIR}/fuzzers)
add_executable(write_seeds EXCLUDE_FROM_ALL write_seeds.cpp)
launchcheck_compile_options(write_seeds)
target_link_libraries(write_seeds PRIVATE launchcheck_fuzz_targets)
file(GLOB_RECURSE corpus_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/corpus/*)
add_custom_command(OUTPUT seeds.stamp
  COMMAND write_seeds ${PROJECT_SOURCE_DIR}/corpus ${out}
  COMMAND ${CMAKE_COMMAND} -E touch seeds.stamp
  DEPENDS write_seeds ${corpus_files} VERBATIM)
add_custom_target(fuzzers ALL DEPENDS seeds.stamp)

foreach(name IN LISTS target_names)
  launchcheck_fuzzer(${name} fuzzers ${name})
  add_dependencies(fuzzers ${name}_fuzzer)
endforeach()
target_sources(launch_fuzzer PRIVATE launch_mutator.cpp)
file(GLOB dictionaries CONFIGURE_DEPENDS ../targets/*.dict)
foreach(dictionary IN LISTS dictionaries)
  configure_file(${dictionary} ${out} COPYONLY)
endforeach()

install(DIRECTORY ${out}/ DESTINATION libexec/launchcheck USE_SOURCE_PERMISSIONS COMPONENT fuzzers)

launchcheck_fuzzer(planted planted launch launch_mutator.cpp ../testing/planted_target.cpp)
add_custom_target(planted_fuzzers DEPENDS planted_fuzzer)
