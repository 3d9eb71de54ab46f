// Comparing what a group receives across the wanted messages.
#pragma once

#include <array>

#include "base/deadline.hpp"
#include "scheme/model/view.hpp"

namespace pircheck {

// The probability of each class of received queries. Within a class every query is equally likely, whatever is
// wanted, so distances and information over classes equal those over queries.
using Distribution = std::vector<Rational>;

using WantPair = std::array<DemandId, 2>;

struct Gap {
  Rational distance;           // the largest total variation distance between two wants
  WantPair wants;              // the first pair that attains it
  std::optional<double> bits;  // I(want; query) for a uniform want; informative only
  // The least P(query | one want) / P(query | another), which is 0 where the ratio is unbounded; and a pair that has
  // it.
  std::optional<Rational> inverse_ratio{};
  WantPair steepest{};
  std::optional<Rational> leakage{};  // the sum over queries of their largest probability

  static Gap none() { return {0, {}, 0.0, 1, {}, 1}; }
};

// One distribution for each want, empty if it has no cases. Missing classes at the end have probability 0.
Gap largest_gap(std::vector<Distribution>& by_want, const Deadline& deadline);

// For a gap that was found among just these wants.
void name_wants(Gap& gap, const std::vector<DemandId>& wants);

// A query whose probability differs between two wants.
struct Leak {
  WantPair wants;                         // the first can send it
  CaseId source;                          // a case of that want which does
  View query;                             // its rows stand in that case's order
  std::array<Rational, 2> probabilities;  // as the method found them
};

// Of several leaks, the clearest is one that the other want sends least often, and then one that repeats most symbols.
using Clarity = std::pair<Rational, std::size_t>;
Clarity clarity_of(const View& query, const Rational& inverse_ratio);

// What a method found for one group. A leak is worked out only on request.
struct Finding {
  Gap gap;
  std::optional<Leak> leak;
};

enum class Detail { gap_only, with_widest_leak, with_steepest_leak };

inline WantPair pair_for(const Gap& gap, Detail detail) {
  return detail == Detail::with_steepest_leak ? gap.steepest : gap.wants;
}

// The lists of so many independent vectors in GF(p)^L.
Rational count_frames(const Settings& settings, MessageId message, std::size_t vectors);

// Whether the group can tell the rows' positions: the order is written, or no query has two rows.
bool sees_order(const Scheme& scheme, const Group& group);

}  // namespace pircheck
