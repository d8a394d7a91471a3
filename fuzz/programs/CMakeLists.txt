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
  set(edges_only -fsanitize=fuzzer-no-link
    -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
  target_compile_options(launchcheck_engine PRIVATE ${edges_only})
endif()

# launchcheck_fuzzer(PROGRAM TARGET FILE [SOURCES...]) makes FILE, in the build folder.
function(launchcheck_fuzzer program target file)
  add_executable(${program} EXCLUDE_FROM_ALL fuzzer.cpp ${ARGN})
  launchcheck_compile_options(${program})
  target_compile_definitions(${program} PRIVATE LAUNCHCHECK_FUZZ_TARGET=${target}_target)
  target_link_libraries(${program} PRIVATE launchcheck_fuzz_targets ${engine})
  cmake_path(GET file FILENAME name)
  cmake_path(GET file PARENT_PATH folder)
  set_target_properties(${program} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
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
  launchcheck_fuzzer(${name}_fuzzer ${name} fuzzers/${name})
  add_dependencies(fuzzers ${name}_fuzzer)
endforeach()
target_sources(launch_fuzzer PRIVATE launch_mutator.cpp)
file(GLOB dictionaries CONFIGURE_DEPENDS ../targets/*.dict)
foreach(dictionary IN LISTS dictionaries)
  cmake_path(GET dictionary FILENAME name)
  configure_file(${dictionary} ${out}/${name} COPYONLY)
endforeach()

install(DIRECTORY ${out}/ DESTINATION libexec/launchcheck USE_SOURCE_PERMISSIONS COMPONENT fuzzers)

# The rest are for the scripts in fuzz/scripts/.

launchcheck_fuzzer(planted_fuzzers planted planted/launch
  launch_mutator.cpp ../testing/planted_target.cpp)
configure_file(../testing/planted.launch
  ${PROJECT_BINARY_DIR}/planted/launch_seed_corpus/planted.launch COPYONLY)

launchcheck_fuzzer(mutant_fuzzer launch measure/mutant launch_mutator.cpp)
target_link_libraries(mutant_fuzzer PRIVATE launchcheck_planted_engine)
# mutants/ defines that target later.
cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [[${PROJECT_SOURCE_DIR}]]
  CALL target_compile_options launchcheck_planted_engine PRIVATE \"${edges_only}\")")

# These objects come before the engine's archive on the link line, and so replace it.
get_target_property(engine_files launchcheck_engine SOURCES)
list(TRANSFORM engine_files PREPEND ${PROJECT_SOURCE_DIR}/engine/)
launchcheck_fuzzer(coverage_fuzzer launch measure/coverage ${engine_files})
target_compile_options(coverage_fuzzer PRIVATE
  -O0 -fno-sanitize=all -fprofile-instr-generate -fcoverage-mapping)
target_link_options(coverage_fuzzer PRIVATE -fprofile-instr-generate)
