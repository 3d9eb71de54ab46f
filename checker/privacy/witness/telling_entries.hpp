// Of all that a group is sent, a few entries are usually enough to give the want away.
#pragma once

#include <array>

#include "checker/privacy/comparison/distribution.hpp"

namespace pircheck {

using Received = std::vector<std::vector<SentValue>>;  // by member of a group, with constant values

// That a database is sent this value, or that it is not sent the entry at all.
struct Observation {
  DatabaseId database;
  EntryId entry;
  std::optional<SentValue> value;
};
using Observations = std::vector<Observation>;

// A part of what is received whose chances under the two wants are at least as far apart as these, and from which no
// entry can be left out; all of it, if that is not found in time. Nothing if it takes the rows to tell.
std::optional<Observations> telling_entries(const Scheme& scheme, const Group& group, WantPair wants,
                                            const Received& received, const std::array<Rational, 2>& chances,
                                            const Deadline& deadline);

}  // namespace pircheck
