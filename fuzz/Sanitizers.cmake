# Compiler flags for a build with LAUNCHCHECK_FUZZERS. Include it before any target is made.

option(LAUNCHCHECK_FUZZERS "Build the libFuzzer programs, which needs clang" OFF)
set(LAUNCHCHECK_FUZZING_ENGINE "$ENV{LIB_FUZZING_ENGINE}" CACHE STRING
  "What links a fuzzing engine in. If set, as under OSS-Fuzz, CXXFLAGS alone instrument the code")

if(LAUNCHCHECK_FUZZERS AND NOT LAUNCHCHECK_FUZZING_ENGINE)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "The fuzzers need clang: use `cmake --preset fuzz`")
  endif()
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -O1 -gline-tables-only -fno-omit-frame-pointer
    -fno-optimize-sibling-calls -UNDEBUG -D_GLIBCXX_ASSERTIONS
    -fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/cmake/ubsan-ignore.txt)
  add_link_options(${sanitizers})
endif()
