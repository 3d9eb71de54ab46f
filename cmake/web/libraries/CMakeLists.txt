# Builds other people's libraries for WebAssembly, from Debian's archives of them, and gathers their licences.
cmake_minimum_required(VERSION 3.25)
project(libraries C CXX)
include(../Flags.cmake)
set(CMAKE_CXX_STANDARD 14)
add_compile_options(-O2 -w -DNDEBUG)
set(from /usr/src)

function(add_licence name file)
  install(FILES ${file} DESTINATION licences RENAME ${name})
endfunction()

# nauty's headers come from its configure script, which the archive lacks.
foreach(present header_limits_h header_stddef_h header_stdint_h header_stdlib_h header_string_h header_sys_types_h
        header_unistd_h malloc_dec has_math_inf flex_array_ok have_clz have_clzl have_clzll have_popcnt have_popcntl
        have_popcntll have_time have_clock)
  set(${present} 1)
endforeach()
foreach(absent default_wordsize tls_supported have_ansicontrols ac_cv_sys_file_offset_bits have_flockfile
        stdio_nolock have_hwlzcnt have_hwpopcnt have_mmpop32 have_mmpop64 is_ARM64 ac_cv_sizeof_unsigned___int128
        ac_cv_sizeof___uint128_t have_isatty have_times have_getrusage have_gettimeofday have_clock_gettime)
  set(${absent} 0)
endforeach()
set(ac_cv_sizeof_int 4)
set(ac_cv_sizeof_long 8)
set(ac_cv_sizeof_voidp 8)
configure_file(${from}/nauty/nauty-h.in nauty.h @ONLY)
configure_file(${from}/nauty/naututil-h.in naututil.h @ONLY)
set(sources nauty.c nautil.c nausparse.c schreier.c naurng.c)
list(TRANSFORM sources PREPEND ${from}/nauty/)
add_library(nauty STATIC ${sources})
target_include_directories(nauty PRIVATE ${PROJECT_BINARY_DIR} ${from}/nauty)
install(FILES ${PROJECT_BINARY_DIR}/nauty.h ${from}/nauty/nausparse.h TYPE INCLUDE)
add_licence(nauty ${from}/nauty/COPYRIGHT)
add_licence(nauty-apache ${from}/nauty/LICENSE-2.0.txt)

# Without the programs, the other simplex code and the bridges to other libraries.
set(coin ${from}/clp/Clp/src ${from}/coinutils/CoinUtils/src)
file(GLOB sources ${from}/clp/Clp/src/Clp*.cpp ${from}/clp/Clp/src/Idi*.cpp ${from}/coinutils/CoinUtils/src/Coin*.cpp)
list(FILTER sources EXCLUDE REGEX "Main|Solver|Clp_|Ufl|Mumps|Wssmp|Taucs|Pardiso|Param|LpIO|Snapshot|SearchTree")
list(FILTER sources EXCLUDE REGEX "Constraint|Dummy|Example|Gub|PE.*Dantzig|Monitor|WarmStart(Primal)?Dual")  # unused
add_library(clp STATIC ${sources})
target_include_directories(clp PRIVATE ${coin})
target_precompile_headers(clp PRIVATE <algorithm> <cmath> <functional> <iostream> <map> <set> <string> <vector>)
target_compile_definitions(clp PRIVATE HAVE_CMATH HAVE_CFLOAT HAVE_CSTDLIB HAVE_CSTRING HAVE_CSTDIO COIN_HAS_COINUTILS
                           COIN_C_FINITE=std::isfinite COIN_C_ISNAN=std::isnan)
list(TRANSFORM coin APPEND /)
install(DIRECTORY ${coin} TYPE INCLUDE FILES_MATCHING REGEX "\\.h(pp)?$")
add_licence(clp ${from}/clp/Clp/LICENSE)
add_licence(coinutils ${from}/coinutils/CoinUtils/LICENSE)

set(sodium ${from}/libsodium/src/libsodium)
configure_file(${from}/libsodium/builds/msvc/version.h sodium/version.h COPYONLY)
file(GLOB_RECURSE sources ${sodium}/*.c)
add_library(sodium STATIC ${sources})
target_include_directories(sodium PRIVATE ${sodium}/include/sodium ${PROJECT_BINARY_DIR}/sodium)
target_compile_definitions(sodium PRIVATE CONFIGURED=1 NATIVE_LITTLE_ENDIAN)
install(DIRECTORY ${sodium}/include/ ${PROJECT_BINARY_DIR}/sodium TYPE INCLUDE FILES_MATCHING PATTERN *.h)
add_licence(libsodium ${from}/libsodium/LICENSE)

set(CMARK_TESTS OFF CACHE BOOL "")
set(CMARK_SHARED OFF CACHE BOOL "")
add_subdirectory(${from}/cmark-gfm cmark EXCLUDE_FROM_ALL)
add_dependencies(nauty libcmark-gfm_static libcmark-gfm-extensions_static)
install(FILES $<TARGET_FILE:libcmark-gfm_static> $<TARGET_FILE:libcmark-gfm-extensions_static> TYPE LIB)
install(FILES ${from}/cmark-gfm/src/cmark-gfm.h ${from}/cmark-gfm/src/cmark-gfm-extension_api.h
        ${from}/cmark-gfm/extensions/cmark-gfm-core-extensions.h ${PROJECT_BINARY_DIR}/cmark/src/cmark-gfm_export.h
        ${PROJECT_BINARY_DIR}/cmark/src/cmark-gfm_version.h TYPE INCLUDE)
add_licence(cmark-gfm ${from}/cmark-gfm/COPYING)

add_library(fmt STATIC ${from}/fmtlib/src/format.cc)
target_include_directories(fmt PRIVATE ${from}/fmtlib/include)
install(DIRECTORY ${from}/fmtlib/include/ TYPE INCLUDE)
file(GLOB licence ${from}/fmtlib/LICENSE*)
add_licence(fmt ${licence})

install(TARGETS nauty clp sodium fmt)

# These are headers alone. They are set apart from /usr/include, which has another C library's.
install(DIRECTORY /usr/include/boost /usr/include/CLI /usr/include/nlohmann /usr/include/eigen3/Eigen
        TYPE INCLUDE MESSAGE_NEVER)
file(GLOB boost RELATIVE /usr/share/doc /usr/share/doc/libboost1*-dev)
foreach(package ${boost} libcli11-dev nlohmann-json3-dev libeigen3-dev emscripten)
  add_licence(${package} /usr/share/doc/${package}/copyright)
endforeach()
