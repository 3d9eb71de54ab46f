#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// These wants, each with every set of so many known messages that leaves it to be fetched. Both throw InputError past
// the limit.
std::vector<Demand> with_known_sets(const Problem& problem, const std::vector<Demand>& wants, MessageCount known);
// Every pair of so many wanted and so many other known messages, ascending; none for the single messages.
std::vector<Demand> all_demands(const Problem& problem, MessageCount wanted, MessageCount known);

// Takes distinct demands in any order. A prior follows the order in which the wanted sets first appear there.
void set_demands(Problem& problem, const std::vector<Demand>& listed);

// Nothing unless it is one of the problem's.
std::optional<DemandId> id_of(const Problem& problem, const Demand& demand);

// Whether privacy compares averages: side information that need not be hidden is taken as uniformly drawn.
inline bool averages_over_known(const Problem& problem) {
  return !problem.hides_known && problem.has_side_information();
}

// The same cases and rows, with one demand for each wanted set.
Scheme averaged_over_known(Scheme scheme);

}  // namespace pircheck
