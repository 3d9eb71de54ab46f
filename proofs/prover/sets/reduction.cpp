// Three reductions, none of which changes the answer:
//  - The lattice. If every set in the problem that holds x also holds y, replacing x by (x, y) changes no term. So y
//    may be taken as a function of x.
//  - Functional dependence. Under a constraint H(A | B) = 0, a set that holds B has the entropy of its union with A.
//  - Symmetry. Sets in one orbit may be given one entropy; the kernel has the argument.
#include "proofs/prover/sets/reduction.hpp"

#include <algorithm>

#include "proofs/prover/sets/find_symmetries.hpp"

namespace pircheck {

namespace {

using namespace kernel;

// Up to here the program is small anyway, and proofs read better without the last two reductions.
constexpr std::size_t small_dimension = 128;

Mask image_of(Mask set, const Permutation& permutation) {
  Mask image = 0;
  for (; set != 0; set &= set - 1) image |= Mask{1} << permutation[static_cast<std::size_t>(std::countr_zero(set))];
  return image;
}

}  // namespace

Reduction::Reduction(const InequalityProof& problem, Reduce reduce, const Deadline& deadline)
    : all_(all_of(problem.variables.size())) {
  for (Mask variable = 1; variable <= all_; variable *= 2) companions_.push_back(variable);
  if (reduce != Reduce::never) add_lattice(problem);
  close_sets(deadline);
  number_orbits(deadline);
  if (reduce == Reduce::never || (reduce == Reduce::when_large && dimension() <= small_dimension) || all_ == 0) return;

  add_dependences(problem);
  close_sets(deadline);
  const auto keeps_closures = [&](const Permutation& permutation) {
    return std::ranges::all_of(dependences_, [&](const Dependence& rule) {
      return is_within(image_of(rule.determined, permutation), closures_[image_of(rule.given, permutation)]);
    });
  };
  symmetries_ = find_symmetries(problem, keeps_closures, deadline);
  number_orbits(deadline);
}

void Reduction::add_lattice(const InequalityProof& problem) {
  std::ranges::fill(companions_, all_);
  const auto narrow = [&](const Form& form) {
    for (const auto& [set, coefficient] : form) {
      for (const Variable variable : set) companions_[variable] &= mask_of(set);
    }
  };
  narrow(problem.claim);
  for (const Constraint& constraint : problem.constraints) narrow(constraint.form);
  for (std::size_t variable = 0; variable < companions_.size(); ++variable) {
    if (!std::has_single_bit(companions_[variable]))
      dependences_.push_back({Mask{1} << variable, companions_[variable], {}, {}});
  }
}

void Reduction::add_dependences(const InequalityProof& problem) {
  for (std::size_t index = 0; index < problem.constraints.size(); ++index) {
    const Constraint& constraint = problem.constraints[index];
    if (constraint.form.empty() || constraint.form.size() > 2) continue;
    const auto size = [](const auto& term) { return term.first.size(); };
    const auto [whole, scale] = *std::ranges::max_element(constraint.form, {}, size);
    const VariableSet given =
        constraint.form.size() == 2 ? std::ranges::min_element(constraint.form, {}, size)->first : VariableSet();
    Form conditional;
    add_entropy(conditional, whole, given, scale);
    if (conditional == constraint.form && (constraint.equality || scale.sign() < 0)) {
      dependences_.push_back({mask_of(given), mask_of(whole), index, scale});
    }
  }
}

const Reduction::Dependence* Reduction::next_dependence(Mask set) const {
  for (const Dependence& rule : dependences_) {
    if (is_within(rule.given, set) && !is_within(rule.determined, set)) return &rule;
  }
  return nullptr;
}

void Reduction::close_sets(const Deadline& deadline) {
  deadline.check();
  closures_.resize(std::size_t{all_} + 1);
  for (Mask set = all_ + 1; set-- > 0;) {
    const Dependence* rule = next_dependence(set);
    closures_[set] = rule == nullptr ? set : closures_[set | rule->determined];
  }
}

void Reduction::number_orbits(const Deadline& deadline) {
  constexpr Coordinate unset = UINT32_MAX;
  deadline.check();
  coordinates_.assign(closures_.size(), unset);
  representatives_.clear();
  std::vector<Mask> queue;
  for (Mask set = 0; set <= all_; ++set) {
    const auto reach = [&](Mask closed) {
      if (coordinates_[closed] != unset) return;
      coordinates_[closed] = static_cast<Coordinate>(representatives_.size());
      queue.push_back(closed);
    };
    reach(closures_[set]);
    const bool fresh = !queue.empty();
    while (!queue.empty()) {
      const Mask closed = queue.back();
      queue.pop_back();
      for (const Permutation& symmetry : symmetries_) reach(image_of(closed, symmetry));
    }
    if (fresh) representatives_.push_back(closures_[set]);
    coordinates_[set] = coordinates_[closures_[set]];
  }
}

VariableSet Reduction::in_lattice(const VariableSet& set) const {
  Mask closed = 0;
  for (const Variable variable : set) closed |= companions_[variable];
  return set_of(closed);
}

void Reduction::complete(InequalityProof& proof) const {
  Form missing = proof.claim;
  for (const Constraint& constraint : proof.constraints) add_form(missing, constraint.form, -constraint.weight);
  for (const Basic& basic : proof.basics) add_information(missing, {-basic.weight, basic.a, basic.b, basic.given});
  missing.erase(VariableSet{});

  // Carry each missing term r·H(S) up to its closure: r·H(S) = r·H(S ∪ A) − r·H(A | S). Smaller sets go first, so
  // that terms can cancel on the way.
  std::map<Mask, Rational> pending;
  for (const auto& [set, coefficient] : missing) pending[mask_of(set)] = coefficient;
  Rational at_zero;  // a multiple of H(∅) = 0 is free, and cancels what gathers on the closure of ∅
  for (const auto& [set, coefficient] : pending) at_zero -= coordinates_[set] == 0 ? coefficient : 0;
  pending[0] = at_zero;
  bool needs_symmetry = false;
  while (!pending.empty()) {
    const auto [set, rest] = *pending.begin();
    pending.erase(pending.begin());
    const Dependence* rule = next_dependence(set);
    needs_symmetry = needs_symmetry || (rule == nullptr && !rest.is_zero());
    if (rule == nullptr || rest.is_zero()) continue;
    pending[set | rule->determined] += rest;
    if (!rule->constraint) continue;
    const VariableSet determined = set_of(rule->determined);
    if (rest.sign() < 0) {
      proof.basics.push_back({-rest, determined, determined, set_of(set)});
    } else {  // −H(A | S) = I(A; S | B) − H(A | B)
      proof.basics.push_back({rest, determined, set_of(set), set_of(rule->given)});
      proof.constraints[*rule->constraint].weight -= rest / rule->scale;
    }
  }
  // Replacing each variable by its companions fixes the problem's sets and makes the lattice's steps vanish.
  for (Basic& basic : proof.basics)
    basic = {basic.weight, in_lattice(basic.a), in_lattice(basic.b), in_lattice(basic.given)};
  if (needs_symmetry) proof.symmetries = symmetries_;
}

}  // namespace pircheck
