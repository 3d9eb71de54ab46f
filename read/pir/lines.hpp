#pragma once

#include "read/draft/draft.hpp"

namespace pircheck {

// Throws InputError.
Draft draft_from_pir(const Source& source);

}  // namespace pircheck
