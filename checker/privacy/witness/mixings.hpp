#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

// The chance that uniform mixing, and sorting if the scheme sorts, turns `sent` into `query`. It compares ranks, and
// uses no canonical form. Throws Undecided if the query has too many orders.
Rational chance_of_mixing(const Settings& settings, const View& sent, const View& query);

// The rank of one message's parts of these rows.
std::size_t rank_in(const Settings& settings, const View& view, const std::vector<std::size_t>& rows,
                    MessageId message);

}  // namespace pircheck
