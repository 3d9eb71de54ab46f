#include "proofs/capacity/capacity.hpp"

#include "base/errors.hpp"

namespace pircheck {

Rational capacity(DatabaseCount databases, MessageCount messages, GroupSize collude) {
  ensure(messages.size() > 0 && collude.size() > 0 && collude.size() <= databases.size(), "no such capacity");
  const Rational ratio = fraction(collude.size(), databases.size());
  if (ratio == 1) return fraction(1, messages.size());
  return (1 - ratio) / (1 - ratio.pow(messages.size()));
}

Rational earlier_best_rate(DatabaseCount databases, GroupSize collude) {
  return 1 - fraction(collude.size(), databases.size());
}

}  // namespace pircheck
