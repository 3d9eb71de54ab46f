#include "proofs/prover/growth.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pircheck {

namespace {

constexpr std::size_t pairs_a_set = 2'000;     // that a round tries, for each set that there is room for
constexpr std::size_t lookups_a_set = 40'000;  // likewise, in narrowing ranges
constexpr double near_zero = 0.01;
constexpr std::size_t rounds_an_episode = 5;

}  // namespace

Growth::Growth(const kernel::InequalityProof& problem, std::shared_ptr<const Reduction> reduction, std::size_t room,
               const Deadline& deadline)
    : reduction_(std::move(reduction)),
      group_(std::make_shared<SetGroup>(listed_subgroup(reduction_->symmetries(), problem.names.variables.size()))),
      deadline_(deadline),
      family_(std::make_shared<Family>(reduction_, group_)),
      first_room_(room),
      room_(room) {
  for_each_named_set(problem, [&](Mask set) { family_->add(set); });
  for (Mask rest = reduction_->all(); rest != 0; rest &= rest - 1) family_->add(lowest_of(rest));
  named_ = family_->sets();
  // The sets of the chain rule, which pairs of members would take many rounds to reach.
  for (std::size_t count = 2; count < problem.names.variables.size(); ++count) family_->add(all_of(count));
}

void Growth::pin(const std::vector<kernel::Basic>& steps) {
  best_.clear();
  keeps_best_ = true;
  for (const kernel::Basic& step : steps) {
    for (const Mask sides : {Mask{0}, mask_of(step.a), mask_of(step.b), mask_of(step.a) | mask_of(step.b)})
      best_.push_back(sides | mask_of(step.given));
  }
}

void Growth::start_family() {
  family_ = std::make_shared<Family>(reduction_, group_);
  for (const Mask set : named_) family_->add(set);
}

// H(A ∪ B) + H(A ∩ B) ≤ H(A) + H(B) bounds either of the two, where the other is a member.
std::vector<Growth::Candidate> Growth::candidates(const std::vector<double>& entropies,
                                                  const std::vector<double>& weights) {
  std::vector<Candidate> found;
  MaskMap places;  // of sets, and of the least set in each one's orbit
  const auto offer = [&](Mask set, double most, double weight) {
    if (!places.contains(set)) {
      Mask least = set;
      for (const SetPermutation& image : group_->maps) least = std::min(least, image(set));
      if (places.insert(least, static_cast<MaskMap::Index>(found.size()))) found.push_back({least, most});
      places.insert(set, places.find(least));
    }
    Candidate& candidate = found[places.find(set)];
    if (most < candidate.most - near_zero / 10) candidate.weight = 0;
    if (most < candidate.most + near_zero / 10) candidate.weight = std::max(candidate.weight, weight);
    candidate.most = std::min(candidate.most, most);
    ++candidate.pairs;
  };
  const std::vector<Mask>& sets = family_->sets();
  const std::vector<Family::Member>& members = family_->members();
  const std::size_t pairs = sets.size() * members.size();
  const std::size_t tried = std::min(pairs, pairs_a_set * room_);
  for (std::size_t trial = 0; trial < tried; ++trial) {
    if (trial % 4'096 == 0) deadline_.check();
    const std::size_t a = (tried == pairs ? trial : dice_()) % sets.size();
    const Family::Member& b = members[tried == pairs ? trial / sets.size() : dice_() % members.size()];
    const Mask meet = sets[a] & b.set;
    if (meet == sets[a] || meet == b.set) continue;
    const Mask join = reduction_->closure(sets[a] | b.set);
    const Coordinate below = family_->find(meet);
    const Coordinate above = family_->find(join);
    if ((below == MaskMap::absent) == (above == MaskMap::absent)) continue;
    offer(below == MaskMap::absent ? meet : join,
          entropies[a] + entropies[b.coordinate] - entropies[std::min(below, above)],
          std::min(weights[a], weights[b.coordinate]));
  }
  return found;
}

// By monotonicity, and by H(X) ≥ H(X ∪ B) + H(X ∩ B) − H(B).
void Growth::narrow(Candidate& candidate, const std::vector<double>& entropies) const {
  for (const Family::Member& member : family_->members()) {
    const Mask meet = candidate.set & member.set;
    const double entropy = entropies[member.coordinate];
    if (meet == candidate.set) {
      candidate.most = std::min(candidate.most, entropy);
    } else if (meet == member.set) {
      candidate.least = std::max(candidate.least, entropy);
    } else if (const Coordinate below = family_->find(meet); below != MaskMap::absent) {
      const Coordinate above = family_->find(reduction_->closure(candidate.set | member.set));
      if (above != MaskMap::absent)
        candidate.least = std::max(candidate.least, entropies[above] + entropies[below] - entropy);
    }
  }
}

// An empty range cuts the optimum off, so those come first. Many more have one value left. No one order of these suits
// all problems, so the rounds take turns: heavy parents, small sets, many pairs, chance.
double Growth::rank_of(const Candidate& candidate) const {
  const double range = candidate.most - candidate.least;
  if (std::abs(range) > near_zero) return range;
  const std::array orders{1 / (1 + candidate.weight), std::popcount(candidate.set) / 32.0,
                          1 / static_cast<double>(candidate.pairs), 0.0};
  return near_zero * orders[(round_ + episodes_) % orders.size()];
}

bool Growth::advance(const Relaxation& relaxation, const RoughSolution& solution) {
  const std::vector<Mask> sets = family_->sets();
  const auto add_best = [&] {
    for (const Mask set : keeps_best_ ? best_ : std::vector<Mask>()) family_->add(set);
  };
  // Every second episode has three more rounds, every fourth six, and so on.
  if (round_ + 1 == rounds_an_episode + 3 * static_cast<std::size_t>(std::countr_zero(episodes_ + 1))) {
    round_ = 0;
    room_ = first_room_;
    keeps_best_ = ++episodes_ % 2 == 0;
    start_family();
    add_best();
    return true;
  }

  std::vector<double> entropies = solution.point;
  entropies[0] = 0;
  std::vector<double> weights(sets.size());
  for (std::size_t step = 0; step < relaxation.steps().size(); ++step) {
    for (const Multiple& term : relaxation.row(step)) weights[term.coordinate] += solution.weights[step];
  }
  weights[0] = *std::ranges::max_element(weights);

  std::vector<Candidate> offered = candidates(entropies, weights);
  for (std::size_t index = 1; index < offered.size(); ++index)
    std::swap(offered[index], offered[dice_() % (index + 1)]);
  offered.resize(std::min(offered.size(), std::max(room_, lookups_a_set * room_ / family_->members().size())));
  for (Candidate& candidate : offered) {
    deadline_.check();
    narrow(candidate, entropies);
  }
  std::ranges::stable_sort(offered, {}, [&](const Candidate& candidate) { return rank_of(candidate); });

  ++round_;
  room_ += 1 + room_ / 10;

  std::vector<std::size_t> order(sets.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin() + static_cast<std::ptrdiff_t>(named_.size()), order.end(),
                   [&](std::size_t a, std::size_t b) { return weights[a] > weights[b]; });
  order.resize(std::min(order.size(), named_.size() + room_ / 2));
  start_family();
  for (const std::size_t kept : order) family_->add(sets[kept]);
  add_best();
  for (const Candidate& candidate : std::span(offered).first(std::min(offered.size(), room_ / 2)))
    family_->add(candidate.set);
  return false;
}

}  // namespace pircheck
