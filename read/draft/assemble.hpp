#pragma once

#include "read/draft/reading.hpp"

namespace pircheck {

// Parses the rows, infers what was left out, and checks that the result is a scheme. Throws InputError.
Reading assemble(const Source& source, Draft draft, const ReadOptions& options);

}  // namespace pircheck
