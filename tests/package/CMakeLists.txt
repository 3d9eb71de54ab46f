# A project of someone else's, which finds the installed library.
cmake_minimum_required(VERSION 3.20)
project(consumer CXX)
find_package(pircheck 1 REQUIRED)
add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE pircheck::pircheck)
