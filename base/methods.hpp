// What this build has. In WebAssembly, each file x.web.cpp takes the place of x.cpp.
#pragma once

namespace pircheck {

#ifdef __EMSCRIPTEN__
constexpr bool is_native = false;
#else
constexpr bool is_native = true;
#endif

constexpr bool has_z3 = is_native;
constexpr bool has_threads = is_native;
constexpr const char* lack_of_z3 = "Z3 is not part of the WebAssembly build";

}  // namespace pircheck
