// Only for the files that talk to Z3.
#pragma once

#include <z3++.h>

#include <memory>

namespace pircheck {

// z3::context does not check that Z3 could make it, and crashes if the memory has run out. This throws std::bad_alloc.
std::unique_ptr<z3::context> make_z3_context();

}  // namespace pircheck
