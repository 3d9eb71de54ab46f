# For all that goes into the WebAssembly program. MEMORY64=2 keeps size_t at 64 bits in ordinary 32-bit WebAssembly.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)  # a trial that links would first build a 32-bit C library
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
add_compile_options(-sMEMORY64=2 -fwasm-exceptions -Wno-experimental)
add_link_options(-sMEMORY64=2 -fwasm-exceptions -Wno-experimental)
