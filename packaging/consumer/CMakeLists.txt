# A user's project, which check-install builds outside the checkout in both ways.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(LAUNCHCHECK_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(launchcheck GIT_REPOSITORY ${LAUNCHCHECK_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(launchcheck)
else()
  find_package(launchcheck 1.0 REQUIRED)
endif()

add_executable(consumer consumer.cpp headers_1_0.cpp)
target_link_libraries(consumer PRIVATE launchcheck::launchcheck)

enable_testing()
add_test(NAME library COMMAND consumer)
add_test(NAME command COMMAND launchcheck::command check --seed 1 --cases 20 --api 34)
