# A project of its own, which uses an installed launchcheck.
cmake_minimum_required(VERSION 3.25)
project(back_test LANGUAGES CXX)

find_package(GTest REQUIRED)
find_package(launchcheck REQUIRED)

add_executable(back_test back_test.cpp)
target_link_libraries(back_test PRIVATE launchcheck::launchcheck GTest::gtest_main)
