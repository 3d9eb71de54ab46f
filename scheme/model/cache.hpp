// What the user holds for free.
#pragma once

#include "scheme/model/settings.hpp"

namespace pircheck {

// As combinations of the unknowns: the cache, where under a code a row stands for one with each part of its stripes;
// and then each known sum, unknown by unknown.
FlatRows<Term> held_unknowns(const Problem& problem, const Demand& demand);

// To a user who has the cache and all that is wanted and known, some unknowns are combinations of others. Which are
// kept is fixed: the reduced echelon form whose pivots are the last unknowns of its rows.
class CacheReduction {
 public:
  CacheReduction() = default;
  CacheReduction(const Problem& problem, const Demand& given);

  // Calls visit(kept unknown, factor) for what is left of an unknown.
  template <class Visit>
  void for_each_left(Symbol unknown, const Visit& visit) const {
    const auto found = replaced_.find(unknown);
    if (found == replaced_.end()) return visit(unknown, Element{1});
    for (const Term& term : found->second) visit(term.symbol, term.coefficient.constant());
  }

 private:
  std::map<Symbol, std::vector<Term>> replaced_;
};

}  // namespace pircheck
