// Privacy by symmetry. A uniform permutation or mixing makes the received query uniform over its orbit, so two wants
// look alike exactly when they give every orbit the same probability. Orbits are told apart by canonical forms.
#pragma once

#include "checker/privacy/comparison/distribution.hpp"
#include "checker/privacy/symmetry/canonical.hpp"
#include "checker/privacy/symmetry/mixing.hpp"

namespace pircheck {

// One for each thread.
class SymmetryMethod {
 public:
  SymmetryMethod(const Scheme& scheme, const Deadline& deadline)
      : scheme_(scheme), deadline_(deadline), canonicalizer_(scheme, deadline), mixing_(scheme, deadline) {}

  // Throws Undecided if random coefficients can be neither compared as subspaces nor listed.
  Finding examine(const Group& group, Detail detail);

  // Those that the group can receive under any want. Throws Undecided as examine() does.
  Rational count_queries(const Group& group);

  // The one in which the last group's rows were compared.
  [[nodiscard]] MixOrder mix_order() const { return mix_order_; }

 private:
  Finding compare_orbits(const Group& group, Detail detail);
  // Calls visit(case, values, probability, orbit) for every way that the group's query can come about.
  template <class Visit>
  void for_each_query(const Group& group, KeyTable& orbits, const Visit& visit);
  Leak find_leak(const Group& group, KeyTable& orbits, const std::vector<Distribution>& by_want, WantPair wants);

  const Scheme& scheme_;
  Deadline deadline_;
  Canonicalizer canonicalizer_;
  MixingForms mixing_;
  MixOrder mix_order_ = MixOrder::as_written;
  View view_;
  Key key_;
};

}  // namespace pircheck
