#pragma once

#include "proofs/converse/derive_converse.hpp"

namespace pircheck {

// The converse, lemma by lemma.
std::string converse_steps_text(const kernel::PirModel& model);

}  // namespace pircheck
