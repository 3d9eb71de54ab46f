// Shrinks the linear program by giving one unknown to sets whose entropies may be taken to be equal.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "proofs/kernel/inequality.hpp"
#include "proofs/prover/sets/masks.hpp"

namespace pircheck {

// Coordinate 0 is the constant 1. Sets whose entropy is 0 also map to it, and are left out of every vector.
using Coordinate = std::uint32_t;

enum class Reduce { never, when_large, always };

class Reduction {
 public:
  Reduction(const kernel::InequalityProof& problem, Reduce reduce, const Deadline& deadline);

  [[nodiscard]] Mask all() const { return all_; }
  [[nodiscard]] std::size_t dimension() const { return representatives_.size(); }
  [[nodiscard]] Coordinate coordinate(Mask set) const { return coordinates_[set]; }
  [[nodiscard]] const std::vector<Mask>& representatives() const { return representatives_; }

  // Turns steps that cancel coordinate by coordinate into a proof that the kernel accepts.
  void complete(kernel::InequalityProof& proof) const;

 private:
  // H(determined | given) = 0, by a constraint that is `scale` times that entropy, or by the lattice.
  struct Dependence {
    Mask given;
    Mask determined;
    std::optional<std::size_t> constraint;
    Rational scale;
  };

  void add_lattice(const kernel::InequalityProof& problem);
  void add_dependences(const kernel::InequalityProof& problem);
  [[nodiscard]] const Dependence* next_dependence(Mask set) const;
  void close_sets(const Deadline& deadline);
  void number_orbits(const Deadline& deadline);
  [[nodiscard]] kernel::VariableSet in_lattice(const kernel::VariableSet& set) const;

  Mask all_;
  std::vector<Mask> companions_;  // by variable: what every set of the problem that holds it also holds
  std::vector<Dependence> dependences_;
  std::vector<kernel::Permutation> symmetries_;
  std::vector<Mask> closures_;
  std::vector<Coordinate> coordinates_;
  std::vector<Mask> representatives_;
};

}  // namespace pircheck
