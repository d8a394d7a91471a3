# Builds the tests' DEX files and APKs once, since each run of smali starts a JVM. Without the tools
# they are not built, and the tests that need them report themselves skipped.
find_program(SMALI_PROGRAM smali)
find_program(AAPT_PROGRAM aapt)
find_file(FRAMEWORK_RESOURCES framework-res.apk PATHS /usr/share/android-framework-res)

set(samples)
if(SMALI_PROGRAM)
  file(GLOB sources CONFIGURE_DEPENDS smali/*.smali)
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_custom_command(OUTPUT ${name}.dex DEPENDS ${source} assemble.sh VERBATIM
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/assemble.sh ${source} ${name}.dex)
    list(APPEND samples ${name}.dex)
  endforeach()
endif()
if(SMALI_PROGRAM AND AAPT_PROGRAM AND FRAMEWORK_RESOURCES)
  add_custom_command(OUTPUT multidex.apk damaged.apk VERBATIM
    DEPENDS helpers.dex second.dex AndroidManifest.xml package.sh
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package.sh ${FRAMEWORK_RESOURCES})
  list(APPEND samples multidex.apk)
endif()
add_custom_target(dex_samples DEPENDS ${samples})
add_dependencies(formats_tests dex_samples)
set_property(SOURCE sample.cpp TARGET_DIRECTORY formats_tests APPEND PROPERTY
  COMPILE_DEFINITIONS LAUNCHCHECK_DEX_SAMPLES="${CMAKE_CURRENT_BINARY_DIR}")
