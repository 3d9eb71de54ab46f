cmake_minimum_required(VERSION 3.20)
project(pircheck VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Exact verifier for private information retrieval schemes")

option(PIRCHECK_TESTS "Build the tests (needs Catch2)" OFF)
option(PIRCHECK_BENCHMARKS "Build the benchmarks (needs GLPK)" OFF)
option(PIRCHECK_FUZZER "Build the readers' fuzz target (needs Clang)" OFF)
option(PIRCHECK_MPI "Spread work over MPI ranks, if MPI is installed" ON)
option(PIRCHECK_STRICT "Treat warnings as errors" $ENV{PIRCHECK_STRICT})
option(PIRCHECK_SANITIZE "Build with ASan and UBSan" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Flags.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)

add_layer(base base LIBRARIES Boost::headers PkgConfig::GMP)
add_layer(model scheme/model ABOVE base)
add_layer(scheme scheme EXCEPT scheme/model ABOVE model)
add_layer(retrieval retrieval ABOVE scheme LIBRARIES PkgConfig::SODIUM)
add_layer(kernel proofs/kernel ABOVE model LIBRARIES nlohmann_json::nlohmann_json)
add_layer(proofs proofs EXCEPT proofs/kernel ABOVE kernel scheme LIBRARIES PkgConfig::Z3 PkgConfig::CLP)
add_layer(checker checker ABOVE proofs LIBRARIES PkgConfig::Z3 PkgConfig::NAUTY TBB::tbb)
add_layer(cli cli EXCEPT cli/main.cpp ABOVE checker retrieval LIBRARIES CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
require_self_contained(kernel model base)
embed_examples(pircheck_checker)

target_compile_definitions(pircheck_cli PRIVATE PIRCHECK_VERSION="${PROJECT_VERSION}")
if(PIRCHECK_MPI AND MPI_FOUND)
  target_link_libraries(pircheck_cli PRIVATE MPI::MPI_CXX)
  set_source_files_properties(cli/cluster/ranks.cpp PROPERTIES COMPILE_DEFINITIONS PIRCHECK_MPI)
endif()

add_executable(pircheck_program cli/main.cpp)
target_link_libraries(pircheck_program PRIVATE pircheck_cli)
set_target_properties(pircheck_program PROPERTIES OUTPUT_NAME pircheck)

add_library(pircheck SHARED api/pircheck.cpp)
add_library(pircheck::pircheck ALIAS pircheck)
target_link_libraries(pircheck PRIVATE pircheck_checker)
target_compile_features(pircheck PUBLIC cxx_std_17)
target_include_directories(pircheck PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api> $<INSTALL_INTERFACE:include>)
set_target_properties(pircheck PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

include(cmake/Packaging.cmake)

enable_testing()
add_subdirectory(tests)
