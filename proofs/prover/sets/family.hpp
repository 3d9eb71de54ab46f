#pragma once

#include <memory>

#include "proofs/prover/sets/mask_map.hpp"
#include "proofs/prover/sets/reduction.hpp"
#include "proofs/prover/sets/unknowns.hpp"

namespace pircheck {

// Some orbits of closed sets, an unknown each.
class Family final : public Unknowns {
 public:
  struct Member {
    Mask set;
    Coordinate coordinate;
    const SetPermutation* element;  // in a listed group, it takes the orbit's first set here
  };

  // Starts with the least and the greatest closed set.
  Family(std::shared_ptr<const Reduction> reduction, std::shared_ptr<const SetGroup> group);

  // Every closed set, or null if there are more than `most` orbits.
  static std::shared_ptr<Family> whole(const std::shared_ptr<const Reduction>& reduction, std::size_t most,
                                       const Deadline& deadline);

  // Adds the orbit of the set's closure.
  void add(Mask set);

  [[nodiscard]] const Reduction& reduction() const { return *reduction_; }
  // Orbit by orbit.
  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  // MaskMap::absent for a set that is no member.
  [[nodiscard]] Coordinate find(Mask closed) const { return coordinates_.find(group_->packed(closed)); }

  [[nodiscard]] const std::vector<Mask>& sets() const override { return sets_; }
  bool add_entropy(Multiples& sum, Mask set, int times) const override;
  void complete(kernel::InequalityProof& proof) const override { reduction_->complete(proof, group_->generators); }

 private:
  std::shared_ptr<const Reduction> reduction_;
  std::shared_ptr<const SetGroup> group_;
  std::vector<Mask> sets_;
  std::vector<Member> members_;
  MaskMap coordinates_;
};

// Every elemental inequality, up to the reduction. The family must be whole.
std::vector<Information> elementals_of(const Family& family);

// Monotonicity and submodularity among the members, without most of what follows from smaller steps. The group
// must be listed.
std::vector<Information> steps_among(const Family& family, const Deadline& deadline);

}  // namespace pircheck
