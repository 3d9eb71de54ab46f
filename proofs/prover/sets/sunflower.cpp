#include "proofs/prover/sets/sunflower.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <set>

namespace pircheck {

namespace {

template <class Visit>
void for_each_subset(Mask whole, const Visit& visit) {
  for (Mask part = whole;; part = (part - 1) & whole) {
    visit(part);
    if (part == 0) return;
  }
}

std::vector<Mask> petals_around(Mask core, const std::set<Mask>& named) {
  std::vector<Mask> petals;
  for (const Mask set : named) {
    Mask joined = set & ~core;
    for (const Mask petal : petals) joined |= (petal & set) != 0 ? petal : 0;
    std::erase_if(petals, [&](Mask petal) { return is_within(petal, joined); });
    if (joined != 0) petals.push_back(joined);
  }
  return petals;
}

}  // namespace

// The core grows by the variable that is named beside most others.
std::optional<Sunflower> Sunflower::of(const kernel::InequalityProof& problem, std::size_t most) {
  const Mask all = all_of(problem.names.variables.size());
  std::set<Mask> named;
  for_each_named_set(problem, [&](Mask set) { named.insert(set); });
  for (Mask rest = all; rest != 0; rest &= rest - 1) named.insert(lowest_of(rest));
  const auto neighbours = [&](kernel::Variable variable) {
    Mask beside = 0;
    for (const Mask set : named) beside |= (set >> variable & 1U) != 0 ? set : 0;
    return std::popcount(beside);
  };
  kernel::VariableSet order = set_of(all);
  std::ranges::stable_sort(order, std::greater(), neighbours);
  Sunflower flower;
  for (const kernel::Variable variable : order) {
    flower.petals = petals_around(flower.core, named);
    std::uint64_t size = 0;
    for (const Mask petal : flower.petals) size += std::uint64_t{1} << std::popcount(flower.core | petal);
    if (flower.petals.size() > 1 && size <= most) return flower;
    flower.core |= Mask{1} << variable;
  }
  return std::nullopt;
}

std::vector<Mask> Sunflower::subsets() const {
  std::vector<Mask> sets;
  for (const Mask petal : petals) for_each_subset(core | petal, [&](Mask set) { sets.push_back(set); });
  return sets;
}

Polymatroid Sunflower::glued(const Polymatroid& on_blocks) const {
  const auto known = std::make_shared<std::map<Mask, Rational>>();
  for (const Mask set : subsets()) known->emplace(set, on_blocks.entropy(set));
  const auto entropy = [known, flower = *this](Mask set) {
    std::optional<Rational> least;
    for_each_subset(flower.core & ~set, [&](Mask added) {
      const Mask shared = added | (set & flower.core);
      Rational sum = known->at(shared);
      for (const Mask petal : flower.petals) sum += known->at(shared | (set & petal)) - known->at(shared);
      if (!least || sum < *least) least = sum;
    });
    return least.value();
  };
  return {{{1, entropy}}, on_blocks.scalars};
}

}  // namespace pircheck
