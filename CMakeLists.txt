cmake_minimum_required(VERSION 3.20)
project(pircheck VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Exact verifier for private information retrieval schemes")

option(PIRCHECK_TESTS "Build the tests (needs Catch2)" OFF)
option(PIRCHECK_BENCHMARKS "Build the benchmarks (needs GLPK)" OFF)
option(PIRCHECK_FUZZER "Build the readers' fuzz target (needs Clang)" OFF)
option(PIRCHECK_MPI "Spread work over MPI ranks, if MPI is installed" ON)
option(PIRCHECK_STRICT "Treat warnings as errors" $ENV{PIRCHECK_STRICT})
option(PIRCHECK_ASSERTIONS "Have the standard library check its indices" $ENV{PIRCHECK_ASSERTIONS})
option(CMAKE_UNITY_BUILD "Compile each folder as one unit, which halves the first build" ON)
option(PIRCHECK_SANITIZE "Build with ASan and UBSan" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Flags.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)

add_layer(base base LIBRARIES Boost::headers PkgConfig::GMP)

add_layer(model scheme/model ABOVE base)
add_layer(builtin scheme/builtin ABOVE model)
add_layer(write scheme/write ABOVE model)
add_layer(text scheme/read/text ABOVE model)
add_layer(draft scheme/read/draft ABOVE text write)
add_layer(tables scheme/read/tables ABOVE draft)
add_layer(tex scheme/read/tex ABOVE text)
add_layer(latex scheme/read/latex ABOVE tables tex)
add_layer(plain scheme/read/plain ABOVE latex)
add_layer(read scheme/read ABOVE plain)

add_layer(retrieval retrieval ABOVE builtin text LIBRARIES PkgConfig::SODIUM)

add_layer(kernel proofs/kernel ABOVE model LIBRARIES nlohmann_json::nlohmann_json)
add_layer(certificates proofs/write ABOVE kernel)
add_layer(capacity proofs/capacity ABOVE model)
add_layer(z3 proofs/z3 ABOVE base LIBRARIES PkgConfig::Z3)
add_layer(converse proofs/converse ABOVE kernel z3 LIBRARIES PkgConfig::Z3)
add_layer(problem proofs/prover/read ABOVE kernel text LIBRARIES nlohmann_json::nlohmann_json)
add_layer(sets proofs/prover/sets ABOVE kernel)
add_layer(linear proofs/prover/linear ABOVE sets LIBRARIES PkgConfig::CLP Eigen3::Eigen TBB::tbb)
add_layer(prover proofs/prover ABOVE problem linear)

add_layer(support checker/support ABOVE model LIBRARIES flint::flint TBB::tbb Threads::Threads)
add_layer(comparison checker/privacy/comparison ABOVE support)
add_layer(symmetry checker/privacy/symmetry ABOVE comparison LIBRARIES PkgConfig::NAUTY)
add_layer(walk checker/privacy/walk ABOVE comparison)
add_layer(witness checker/privacy/witness ABOVE symmetry write)
add_layer(privacy checker/privacy ABOVE witness walk kernel)
add_layer(decodability checker/decodability ABOVE support draft z3 LIBRARIES PkgConfig::Z3)
add_layer(rate checker/rate ABOVE support capacity)
add_layer(lemmas checker/lemmas ABOVE privacy decodability rate)
add_layer(paper checker/paper ABOVE lemmas converse prover builtin read)
add_further_layers(checker further_checks ABOVE privacy decodability rate)

add_layer(words report/words ABOVE privacy decodability INTERFACE nlohmann_json::nlohmann_json)
add_layer(checks report/checks ABOVE words lemmas ${further_checks})
add_layer(report report ABOVE checks read builtin)

add_layer(io cli/io ABOVE text LIBRARIES PkgConfig::GMP)
add_layer(flags cli/flags ABOVE io draft builtin problem LIBRARIES CLI11::CLI11)
add_layer(cluster cli/cluster ABOVE io walk retrieval LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
add_layer(formats cli/report ABOVE report cluster paper certificates)
add_layer(commands cli/commands ABOVE flags formats)

# Eigen is unusably slow unless it is inlined, under the sanitizers too.
set_source_files_properties(proofs/prover/linear/cholesky.cpp PROPERTIES COMPILE_OPTIONS "-O2;-DNDEBUG")
require_self_contained(kernel model base)
embed_examples(pircheck_paper)

target_compile_definitions(pircheck_flags PRIVATE PIRCHECK_VERSION="${PROJECT_VERSION}")
if(PIRCHECK_MPI AND MPI_FOUND)
  include(cmake/Mpi.cmake)
endif()

add_executable(pircheck_program cli/main.cpp)
target_link_libraries(pircheck_program PRIVATE pircheck_commands)
set_target_properties(pircheck_program PROPERTIES OUTPUT_NAME pircheck)

add_library(pircheck SHARED api/pircheck.cpp)
add_library(pircheck::pircheck ALIAS pircheck)
target_link_libraries(pircheck PRIVATE pircheck_report)
target_compile_features(pircheck PUBLIC cxx_std_17)
target_include_directories(pircheck PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api> $<INSTALL_INTERFACE:include>)
set_target_properties(pircheck PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

include(cmake/Packaging.cmake)

enable_testing()
add_subdirectory(tests)
