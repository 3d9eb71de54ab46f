#include "proofs/prover/linear/cone.hpp"

#include <algorithm>

namespace pircheck {

using namespace kernel;

Rational dot(const Vector& vector, const Dense& point) {
  Rational sum;
  for (const auto& [coordinate, value] : vector) sum += value * point[coordinate];
  return sum;
}

Cone::Cone(const InequalityProof& problem, const Reduction& reduction, const Deadline& deadline)
    : problem_(problem), reduction_(reduction), deadline_(deadline) {
  target_ = vector_of(problem.claim, target_scale_);
  for (const Constraint& constraint : problem.constraints) {
    generators_.push_back({vector_of(constraint.form, scales_.emplace_back()), constraint.equality});
  }
  generators_.push_back({{{0, 1}}, false});
  // 0 ≤ H(S) ≤ H(all) keeps the program bounded while most inequalities are still missing.
  const Mask all = reduction.all();
  for (const Mask set : reduction.representatives()) {
    deadline.check();
    add({set, set, 0});
    add({all & ~set, all & ~set, set});
  }
}

// Scaled to a largest entry of 1, which suits a floating-point solver.
Vector Cone::vector_of(const Form& form, Rational& scale) const {
  Vector vector;
  for (const auto& [set, coefficient] : form) {
    const Coordinate coordinate = reduction_.coordinate(mask_of(set));
    if (set.empty() || coordinate != 0) vector[coordinate] += coefficient;
  }
  std::erase_if(vector, [](const auto& entry) { return entry.second.is_zero(); });
  scale = vector.empty() ? 1 : 0;
  for (const auto& [coordinate, value] : vector) scale = std::max(scale, value.abs());
  for (auto& [coordinate, value] : vector) value /= scale;
  return vector;
}

Vector Cone::norm() const { return {{0, 1}, {reduction_.coordinate(reduction_.all()), 1}}; }

Cone::Corners Cone::corners_of(Information information) const {
  const auto [a, b, given] = information;
  const Coordinate left = reduction_.coordinate(a | given);
  const Coordinate right = reduction_.coordinate(b | given);
  return {std::min(left, right), std::max(left, right), reduction_.coordinate(a | b | given),
          reduction_.coordinate(given)};
}

bool Cone::add(Information information) {
  static const std::array<Rational, 5> small{-2, -1, 0, 1, 2};
  const Corners corners = corners_of(information);
  if (!known_.insert(corners).second) return false;
  Vector vector;
  for (const Coordinate coordinate : corners) {
    const auto count = 2 + std::count(corners.begin(), corners.begin() + 2, coordinate) -
                       std::count(corners.begin() + 2, corners.end(), coordinate);
    if (coordinate != 0 && count != 2) vector.emplace(coordinate, small[static_cast<std::size_t>(count)]);
  }
  if (vector.empty()) return false;
  generators_.push_back({std::move(vector), false});
  basics_.push_back(information);
  return true;
}

// I(x; y | S), for one S of each coordinate: every other S gives the same vectors. H(x | the rest) is there already.
template <class Visit>
void Cone::for_each_elemental(const Visit& visit) const {
  for (const Mask given : reduction_.representatives()) {
    deadline_.check();
    for (Mask rest = reduction_.all() & ~given; rest != 0; rest &= rest - 1) {
      for (Mask later = rest & (rest - 1); later != 0; later &= later - 1)
        visit(Information{lowest_of(rest), lowest_of(later), given});
    }
  }
}

std::size_t Cone::count_elementals() const {
  std::size_t count = 0;
  for_each_elemental([&](Information) { ++count; });
  return count;
}

void Cone::add_all_elementals() {
  for_each_elemental([&](Information information) { add(information); });
}

void Cone::add_pairs_of_named_sets() {
  constexpr std::size_t most_sets = 150;
  std::set<Mask> named;
  const auto collect = [&](const Form& form) {
    for (const auto& [set, coefficient] : form) {
      if (named.size() < most_sets) named.insert(mask_of(set));
    }
  };
  collect(problem_.claim);
  for (const Constraint& constraint : problem_.constraints) collect(constraint.form);
  for (const Mask a : named) {
    for (const Mask b : named) {
      add({a, b, a & b});
      add({a, a, b});
      if (!named.contains(a | b)) continue;
      for (const Mask given : named) {
        if (is_within(given, a & b)) add({a, b, given});
      }
    }
  }
}

bool Cone::add_broken(const std::vector<double>& point, std::size_t most) {
  std::vector<std::pair<double, Information>> broken;
  const auto value = [&](Coordinate coordinate) { return coordinate == 0 ? 0 : point[coordinate]; };
  for_each_elemental([&](Information information) {
    const Corners corners = corners_of(information);
    const double amount = value(corners[0]) + value(corners[1]) - value(corners[2]) - value(corners[3]);
    if (amount < -1e-7) broken.emplace_back(amount, information);
  });
  std::stable_sort(broken.begin(), broken.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::size_t added = 0;
  for (auto next = broken.begin(); next != broken.end() && added < most; ++next) added += add(next->second) ? 1U : 0U;
  return added > 0;
}

bool Cone::add_broken(const Dense& point, std::size_t most) {
  Dense values = point;
  values[0] = 0;
  std::size_t added = 0;
  for_each_elemental([&](Information information) {
    const Corners corners = corners_of(information);
    if (added < most && values[corners[0]] + values[corners[1]] < values[corners[2]] + values[corners[3]] &&
        add(information))
      ++added;
  });
  return added > 0;
}

bool Cone::combines(const Dense& weights) const {
  Vector sum;
  for (std::size_t index = 0; index < weights.size(); ++index) {
    if (weights[index].is_zero()) continue;
    if (weights[index].sign() < 0 && !generators_[index].free) return false;
    for (const auto& [coordinate, value] : generators_[index].vector) sum[coordinate] += weights[index] * value;
  }
  std::erase_if(sum, [](const auto& entry) { return entry.second.is_zero(); });
  return sum == target_;
}

bool Cone::separates(const Dense& point) const {
  return dot(target_, point).sign() < 0 && std::ranges::all_of(generators_, [&](const Generator& generator) {
           const int sign = dot(generator.vector, point).sign();
           return sign == 0 || (sign > 0 && !generator.free);
         });
}

InequalityProof Cone::proof_from(const Dense& weights) const {
  InequalityProof proof = problem_;
  const std::size_t constraints = scales_.size();
  for (std::size_t index = 0; index < weights.size(); ++index) {
    const Rational weight = weights[index] * target_scale_;
    if (index < constraints) proof.constraints[index].weight = weight / scales_[index];
    if (index == constraints) proof.slack = weight;
    if (index <= constraints || weight.is_zero()) continue;
    const auto [a, b, given] = basics_[index - constraints - 1];
    proof.basics.push_back({weight, set_of(a), set_of(b), set_of(given)});
  }
  reduction_.complete(proof);
  return proof;
}

}  // namespace pircheck
