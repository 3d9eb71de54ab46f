#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// Every pair of so many wanted and so many other known messages, ascending. Throws InputError past the limit.
std::vector<Demand> all_demands(MessageCount messages, MessageCount wanted, MessageCount known);

// Requires that it is one of the scheme's.
DemandId id_of(const Settings& settings, const Demand& demand);

// Whether privacy compares averages: side information that need not be hidden is taken as uniformly drawn.
inline bool averages_over_known(const Settings& settings) {
  return !settings.hides_known && !settings.demands.empty() && !settings.demands[0].known.empty();
}

// The same cases and rows, with one demand for each wanted set.
Scheme averaged_over_known(Scheme scheme);

}  // namespace pircheck
