// The reduced problem as a question about a cone: is the target a non-negative combination of the generators?
// By Farkas' lemma, if it is not there is a point on which every generator is non-negative and the target negative.
#pragma once

#include <array>
#include <set>

#include "proofs/prover/sets/reduction.hpp"

namespace pircheck {

using Vector = std::map<Coordinate, Rational>;  // no zero values
using Dense = std::vector<Rational>;

Rational dot(const Vector& vector, const Dense& point);

struct Generator {
  Vector vector;
  bool free = false;  // its weight may be negative, and a point must make it zero
};

// Exactly one is present.
struct Decision {
  std::optional<Dense> weights;  // by generator
  std::optional<Dense> point;
};

// Starts with the constraints and a few basic inequalities, and takes in Shannon's elemental ones on demand.
class Cone {
 public:
  Cone(const kernel::InequalityProof& problem, const Reduction& reduction, const Deadline& deadline);

  [[nodiscard]] std::size_t dimension() const { return reduction_.dimension(); }
  [[nodiscard]] const std::vector<Generator>& generators() const { return generators_; }
  [[nodiscard]] const Vector& target() const { return target_; }
  // The constant plus the entropy of everything: positive on every point but zero.
  [[nodiscard]] Vector norm() const;

  [[nodiscard]] std::size_t count_elementals() const;
  void add_all_elementals();
  // The basic inequalities among the sets that the problem names: the steps of most proofs on paper.
  void add_pairs_of_named_sets();
  // Each adds up to `most` elemental inequalities that the point breaks, and says whether it added any.
  bool add_broken(const std::vector<double>& point, std::size_t most);
  bool add_broken(const Dense& point, std::size_t most);

  // Exact checks of what a solver proposes. A point is checked against the present generators only.
  [[nodiscard]] bool combines(const Dense& weights) const;
  [[nodiscard]] bool separates(const Dense& point) const;

  // The problem with these weights as its steps.
  [[nodiscard]] kernel::InequalityProof proof_from(const Dense& weights) const;

 private:
  struct Information {  // I(a; b | given)
    Mask a;
    Mask b;
    Mask given;
  };
  using Corners = std::array<Coordinate, 4>;  // two that count plus, then two that count minus

  [[nodiscard]] Corners corners_of(Information information) const;
  [[nodiscard]] Vector vector_of(const kernel::Form& form, Rational& scale) const;
  bool add(Information information);
  template <class Visit>
  void for_each_elemental(const Visit& visit) const;

  const kernel::InequalityProof& problem_;
  const Reduction& reduction_;
  Deadline deadline_;
  Vector target_;
  Rational target_scale_;
  std::vector<Generator> generators_;  // the constraints, the constant 1, and then the basics
  std::vector<Rational> scales_;       // by constraint: its generator is its form over this
  std::vector<Information> basics_;
  std::set<Corners> known_;
};

}  // namespace pircheck
