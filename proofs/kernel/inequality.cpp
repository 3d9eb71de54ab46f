// Why symmetries may be used. Let h satisfy Shannon's inequalities and the constraints. Each symmetry carries h to
// another such function with the same value of the claim, so the average over the group they generate is one too.
// That average is constant on every orbit of sets. So the proof need only cancel orbit by orbit.
#include "proofs/kernel/inequality.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/words.hpp"

namespace pircheck::kernel {

namespace {

// Removes from `rest` the whole orbit of its first set, and returns the sum of the coefficients there.
Rational take_orbit(Form& rest, const std::vector<Permutation>& symmetries) {
  std::vector<VariableSet> queue{rest.begin()->first};
  std::set<VariableSet> orbit{queue[0]};
  Rational sum;
  while (!queue.empty()) {
    const VariableSet set = std::move(queue.back());
    queue.pop_back();
    if (const auto term = rest.extract(set)) sum += term.mapped();
    for (const Permutation& symmetry : symmetries) {
      if (const auto [image, added] = orbit.insert(permuted(set, symmetry)); added) queue.push_back(*image);
    }
  }
  return sum;
}

}  // namespace

VariableSet permuted(const VariableSet& set, const Permutation& permutation) {
  VariableSet image = set;
  for (Variable& variable : image) variable = permutation.at(variable);
  std::sort(image.begin(), image.end());
  return image;
}

Form permuted(const Form& form, const Permutation& permutation) {
  Form image;
  for (const auto& [set, coefficient] : form) image.emplace(permuted(set, permutation), coefficient);
  return image;
}

Symmetries::Symmetries(const Form& claim, const std::vector<Constraint>& constraints) {
  for (const Constraint& constraint : constraints) {
    const Form rest = constraint.equality ? reduce(constraint.form) : Form();
    if (!rest.empty()) add_form(equalities_[rest.rbegin()->first], rest, 1 / rest.rbegin()->second);
  }
  claim_ = reduce(claim);
  for (const Constraint& constraint : constraints) {
    if (!constraint.equality) inequalities_.push_back(reduce(constraint.form));
  }
}

Form Symmetries::reduce(Form form) const {
  Form reduced;
  while (!form.empty()) {
    const auto last = std::prev(form.end());
    if (const auto pivot = equalities_.find(last->first); pivot != equalities_.end()) {
      add_form(form, pivot->second, -last->second);
    } else {
      reduced.insert(form.extract(last));
    }
  }
  return reduced;
}

bool Symmetries::contains(const Permutation& permutation) const {
  const auto image = [&](const Form& form) { return reduce(permuted(form, permutation)); };
  const auto is_inequality = [&](const Form& form) {
    return std::ranges::find(inequalities_, form) != inequalities_.end();
  };
  return image(claim_) == claim_ &&
         std::ranges::all_of(equalities_, [&](const auto& entry) { return image(entry.second).empty(); }) &&
         std::ranges::all_of(inequalities_, [&](const Form& form) { return is_inequality(image(form)); });
}

std::string spell(const VariableSet& set, const std::vector<std::string>& variables) {
  return join(spell_each(set, [&](Variable variable) { return variables.at(variable); }), ",");
}

std::string spell(const Form& form, bool equality, const std::vector<std::string>& variables) {
  std::vector<std::pair<Rational, std::string>> left;
  std::vector<std::pair<Rational, std::string>> right;
  for (const auto& [set, coefficient] : form) {
    (coefficient.sign() > 0 ? left : right)
        .emplace_back(coefficient.abs(), set.empty() ? "" : "H(" + spell(set, variables) + ")");
  }
  return spell_sum(left) + (equality ? " = " : " >= ") + spell_sum(right);
}

std::string check(const InequalityProof& proof) {
  Form rest;
  add_steps(rest, proof.basics);
  require(proof.slack.sign() >= 0, "the slack is negative");
  add_term(rest, {}, proof.slack);
  for (const Constraint& constraint : proof.constraints) {
    require(constraint.equality || constraint.weight.sign() >= 0, "an inequality constraint has a negative weight");
    add_form(rest, constraint.form, constraint.weight);
  }
  add_form(rest, proof.claim, -1);

  if (!proof.symmetries.empty()) {
    const Symmetries symmetries(proof.claim, proof.constraints);
    Permutation identity(proof.variables.size());
    std::iota(identity.begin(), identity.end(), 0U);
    for (const Permutation& symmetry : proof.symmetries) {
      require(std::ranges::is_permutation(symmetry, identity), "a symmetry is not a permutation of the variables");
      require(symmetries.contains(symmetry), "a symmetry changes the claim or the constraints");
    }
  }
  while (!rest.empty()) require(take_orbit(rest, proof.symmetries).is_zero(), "the weighted sum is not the claim");

  std::string statement = spell(proof.claim, false, proof.variables) + " for all random variables of finite entropy";
  if (!proof.constraints.empty()) statement += " such that";
  for (const Constraint& constraint : proof.constraints)
    statement += "\n    " + spell(constraint.form, constraint.equality, proof.variables);
  return statement;
}

}  // namespace pircheck::kernel
