// Many problems name sets only within a few blocks that overlap in one core: in PIR, the messages and the key with the
// answers for one want. If the core's variables are independent, polymatroids on the blocks glue to one on all sets.
#pragma once

#include "proofs/prover/sets/polymatroid.hpp"

namespace pircheck {

struct Sunflower {
  Mask core = 0;
  std::vector<Mask> petals;  // disjoint; each named set lies within the core and one of them

  // With at least two petals, and at most `most` subsets in all blocks together.
  static std::optional<Sunflower> of(const kernel::InequalityProof& problem, std::size_t most);

  // The sets within the blocks.
  [[nodiscard]] std::vector<Mask> subsets() const;
  // From entropies that are known on those, H(S) = min over T in the core that holds S's part of it, of
  // H(T) + Σ H(S ∩ petal | T).
  [[nodiscard]] Polymatroid glued(const Polymatroid& on_blocks) const;
};

}  // namespace pircheck
