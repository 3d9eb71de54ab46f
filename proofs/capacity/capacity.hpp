#pragma once

#include "base/rational.hpp"
#include "scheme/model/ids.hpp"

namespace pircheck {

// 1 / (1 + T/N + … + (T/N)^(K−1)), for 1 ≤ T ≤ N.
Rational capacity(DatabaseCount databases, MessageCount messages, GroupSize collude = GroupSize(1));

// 1 − T/N: the best rate known before the capacity, and its limit for many messages.
Rational earlier_best_rate(DatabaseCount databases, GroupSize collude = GroupSize(1));

}  // namespace pircheck
