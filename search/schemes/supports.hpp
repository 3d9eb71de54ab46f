// A bound on the upload asks for a choice of each database's queries, which is made by branch and bound.
#pragma once

#include <functional>

#include "search/schemes/tuple_program.hpp"

namespace pircheck {

// Calls `found` whenever the program's optimum keeps the bound, and downloads less than `to_beat` and all before it.
// Returns whether exact prices proved that no other choice of whole orbits does. Throws Undecided.
bool choose_supports(TupleProgram& program, const std::optional<Rational>& to_beat, const std::function<void()>& found,
                     const Deadline& deadline);

}  // namespace pircheck
