#pragma once

#include <memory>
#include <optional>

#include "base/deadline.hpp"
#include "proofs/prover/sets/mask_map.hpp"
#include "proofs/prover/sets/unknowns.hpp"

namespace pircheck {

// Where I(A; B | C) = 0, a set between C and A ∪ B ∪ C has the entropy of its two sides, less that of C. Only the sets
// that no such rule splits are unknowns: in a Markov chain, the single variables and the pairs.
class Splitting final : public Unknowns {
 public:
  // Null if more than `most` sets stay whole.
  static std::shared_ptr<Splitting> of(const kernel::InequalityProof& problem, std::size_t most,
                                       const Deadline& deadline);

  // The elemental inequalities that are given an unknown's set. For a Markov chain they imply all others.
  [[nodiscard]] std::vector<Information> steps() const;

  [[nodiscard]] const std::vector<Mask>& sets() const override { return sets_; }
  bool add_entropy(Multiples& sum, Mask set, int times) const override;
  void complete(kernel::InequalityProof& proof) const override;

 private:
  // zero + Σ basics is a sum of constraints, so `zero` is 0.
  struct Lemma {
    Information zero;
    std::map<Information, Rational> basics;
    std::map<std::size_t, Rational> constraints;  // their weights
  };

  void add_lemmas(const kernel::Constraint& constraint, std::size_t index);
  void contract(const Deadline& deadline);
  static bool widen(Lemma& lemma, const Lemma& other, Information turned);
  [[nodiscard]] const Lemma* lemma_for(Mask set) const;
  void add_unknowns(Mask set);

  Mask all_ = 0;
  std::vector<Lemma> lemmas_;
  std::vector<Mask> sets_{0};
  MaskMap coordinates_;
};

}  // namespace pircheck
