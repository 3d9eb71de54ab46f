// The definitions, computed in the plainest way. They share no code with the checks.
#pragma once

#include <set>

#include "checker/privacy/walk/placements.hpp"
#include "scheme/model/view.hpp"

namespace pircheck::testing {

using PlainQuery = std::vector<std::vector<std::vector<Term>>>;  // by member of the group, then by row

using Matrix = std::vector<std::vector<std::uint64_t>>;
std::size_t rank_of(Matrix rows, std::uint64_t prime);

// Over every case, every random value and every tuple of permutations.
std::map<PlainQuery, Rational> plain_distribution(const Scheme& scheme, DemandId want, const Group& group);
Rational plain_distance(const Scheme& scheme);

// For one case a want, permuted symbols and written order: whether some renaming turns each query into the first
// want's.
bool plain_private_by_renaming(const Scheme& scheme);

// By dense elimination: the wanted symbols add nothing to the rank of the answers.
bool plain_decodable(const Scheme& scheme);
Rational plain_download(const Scheme& scheme);

// next_permutation into a std::map. Counts how often each key comes up, and stops after `most` placements.
std::map<std::vector<Position>, std::uint64_t> plain_walk(const PlacementJob& job, MessageId want,
                                                          std::uint64_t most = UINT64_MAX);

}  // namespace pircheck::testing
