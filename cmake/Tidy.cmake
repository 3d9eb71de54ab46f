# The units that `./dev lint` gives to clang-tidy: the program's, and those of all else. They are never compiled.
include(${CMAKE_CURRENT_LIST_DIR}/Units.cmake)
find_sources(library api)
find_sources(consumer tests/package)
find_sources(benchmarks tests/bench)
find_sources(tests tests)
list(REMOVE_ITEM tests ${consumer} ${benchmarks} tests/support/catch_main.cpp)
add_unit(api ${library} ${consumer})
add_unit(benchmarks ${benchmarks})
add_unit(tests ${tests})
target_include_directories(pircheck_units PRIVATE api tests)
target_link_libraries(pircheck_units PRIVATE pircheck_commands Boost::headers CLI11::CLI11 Eigen3::Eigen flint::flint
                      PkgConfig::CLP PkgConfig::CMARK PkgConfig::NAUTY PkgConfig::SODIUM PkgConfig::Z3 TBB::tbb
                      $<TARGET_NAME_IF_EXISTS:MPI::MPI_CXX>)
