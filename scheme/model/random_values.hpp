// Enumerating the values of a scheme's random field elements.
#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

// The random elements in these rows' coefficients, ascending.
std::vector<RandomId> randoms_in(const Scheme& scheme, std::span<const RowId> rows);
std::vector<RandomId> randoms_in(const Scheme& scheme, CaseId id, const Group& group);

inline RandomValues zero_values(const Settings& settings) { return RandomValues(settings.random_names.size(), 0); }

inline Rational count_values(const Settings& settings, std::span<const RandomId> randoms) {
  return Rational(settings.field.size()).pow(randoms.size());
}

// Counts through the values of `randoms`, starting from all zero; false when it is back there.
bool next_values(RandomValues& values, std::span<const RandomId> randoms, Field field);

constexpr std::size_t most_listed_terms = 5'000'000;

// How many terms the following has.
Rational listed_size(const Scheme& scheme);

// The same scheme with one case for each value of the random elements. Throws Undecided if that is too large.
Scheme without_random(const Scheme& scheme);

}  // namespace pircheck
