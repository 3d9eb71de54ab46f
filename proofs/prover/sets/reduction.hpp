// Shrinks the linear program by finding sets whose entropies may be taken to be equal.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "proofs/prover/sets/group.hpp"

namespace pircheck {

enum class Reduce { never, by_dependence, when_large, always };

class Reduction {
 public:
  Reduction(const kernel::InequalityProof& problem, Reduce reduce, const Deadline& deadline);

  [[nodiscard]] Mask all() const { return all_; }
  // Generators, either assumed or found.
  [[nodiscard]] const std::vector<kernel::Permutation>& symmetries() const { return symmetries_; }

  // The set with all that it determines.
  [[nodiscard]] Mask closure(Mask set) const {
    for (Mask before = ~set; before != set;) {
      before = set;
      for (const auto& [given, determined] : rules_) set |= is_within(given, set) ? determined : 0;
    }
    return set;
  }

  // Turns steps that cancel over each orbit of closed sets into a proof that the kernel accepts. `used` generates
  // those orbits.
  void complete(kernel::InequalityProof& proof, const std::vector<kernel::Permutation>& used) const;

 private:
  // H(determined | given) = 0, by a constraint that is `scale` times that entropy or an image of it, or by the lattice.
  struct Dependence {
    Mask given;
    Mask determined;
    std::optional<std::size_t> constraint;
    Rational scale;
  };

  void add(const Dependence& dependence);
  void add_lattice(const kernel::InequalityProof& problem);
  void add_dependences(const kernel::InequalityProof& problem, const Deadline& deadline);
  [[nodiscard]] bool has_few_closed_sets() const;
  [[nodiscard]] const Dependence* next_dependence(Mask set) const;
  [[nodiscard]] kernel::VariableSet in_lattice(const kernel::VariableSet& set) const;

  Mask all_;
  std::vector<Mask> companions_;  // by variable: what every set of the problem that holds it also holds
  std::vector<Dependence> dependences_;
  std::vector<std::pair<Mask, Mask>> rules_;  // the same, with one entry for each given set
  std::vector<kernel::Permutation> symmetries_;
};

}  // namespace pircheck
