#pragma once

#include "proofs/prover/read/cursor.hpp"

namespace pircheck {

bool name_follows(Cursor& cursor);

// One name, or those of a range such as W_{1:3} or A1:3^2. Each has one spelling however it was typed: X^{n}_{1} is
// X_1^n.
std::vector<std::string> read_names(Cursor& cursor);
// Likewise, but there may be none: W_{1:0}.
std::vector<std::string> read_range(Cursor& cursor);

// Those after `first` up to `last`, if the two differ in one number: what the dots mean in X_1, ..., X_4.
std::vector<std::string> names_up_to(const std::string& first, const std::string& last);

// For names that are legal but may not say what was meant.
std::vector<std::string> doubts_about(const std::vector<std::string>& variables);

}  // namespace pircheck
