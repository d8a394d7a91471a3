# Nothing here is installed. Only the table of faults and its tests are built by default.
find_package(fmt REQUIRED)

launchcheck_layer(mutants EXCLUDE "^programs/")
target_link_libraries(launchcheck_mutants PUBLIC fmt::fmt)
launchcheck_layer_tests(mutants launchcheck_formats)

add_executable(plant-faults EXCLUDE_FROM_ALL programs/plant.cpp)
launchcheck_compile_options(plant-faults)
target_link_libraries(plant-faults PRIVATE launchcheck_mutants)

# A copy of the engine in which LAUNCHCHECK_FAULT switches on one fault. A program that links these
# objects takes nothing from the real engine's archive.
set(engine ${PROJECT_SOURCE_DIR}/engine)
set(planted ${CMAKE_CURRENT_BINARY_DIR}/planted)
get_target_property(files launchcheck_engine SOURCES)
list(TRANSFORM files PREPEND ${engine}/ OUTPUT_VARIABLE originals)
list(TRANSFORM files PREPEND ${planted}/ OUTPUT_VARIABLE copies)
add_custom_command(OUTPUT ${copies}
  COMMAND plant-faults ${engine} ${planted} ${files}
  DEPENDS plant-faults ${originals}
  COMMENT "Planting faults in a copy of the engine"
  VERBATIM)
add_library(launchcheck_planted_engine OBJECT EXCLUDE_FROM_ALL ${copies})
target_link_libraries(launchcheck_planted_engine PUBLIC launchcheck_engine launchcheck_mutants)
launchcheck_compile_options(launchcheck_planted_engine)
set_target_properties(launchcheck_planted_engine PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 EXPORT_COMPILE_COMMANDS OFF)

add_executable(launchcheck-planted EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/cli/main.cpp)
target_link_libraries(launchcheck-planted PRIVATE launchcheck_planted_engine launchcheck_cli)

add_executable(hunt-faults EXCLUDE_FROM_ALL programs/hunt.cpp)
launchcheck_compile_options(hunt-faults)
target_link_libraries(hunt-faults PRIVATE launchcheck_mutants launchcheck_formats)
target_compile_definitions(hunt-faults PRIVATE
  LAUNCHCHECK_PLANTED_PROGRAM="$<TARGET_FILE:launchcheck-planted>")
add_dependencies(hunt-faults launchcheck-planted)
