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

void check_definitions(const InequalityProof& proof, const VariableSet& undefined) {
  std::set<Form> zeros;
  for (const auto& forms : zeros_of(proof.names.variables.size(), proof.definitions))
    zeros.insert(forms.begin(), forms.end());
  const auto require_undefined = [&](const Form& form) {
    for (const auto& [set, coefficient] : form)
      require(is_scalar(set) || std::ranges::includes(undefined, set), "a defined name is not new");
  };
  require_undefined(proof.claim);
  for (const Constraint& constraint : proof.constraints) {
    if (!constraint.defined) require_undefined(constraint.form);
    require(!constraint.defined || zeros.contains(constraint.form),
            "a constraint does not follow from the definitions");
  }
}

void check_symmetries(const InequalityProof& proof, const VariableSet& undefined) {
  Permutation identity(proof.names.variables.size());
  std::iota(identity.begin(), identity.end(), 0U);
  for (const Permutation& symmetry : proof.assumed) {
    require(std::ranges::is_permutation(symmetry, identity) && permuted(undefined, symmetry) == undefined,
            "an assumed symmetry is not a permutation of the undefined variables");
  }
  if (proof.symmetries.empty()) return;
  require(proof.assumed.empty(), "a proof has both assumed and checked symmetries");
  const Symmetries symmetries(proof.claim, proof.constraints);
  for (const Permutation& symmetry : proof.symmetries) {
    require(std::ranges::is_permutation(symmetry, identity), "a symmetry is not a permutation of the variables");
    require(symmetries.contains(symmetry), "a symmetry changes the claim or the constraints");
  }
}

std::string statement_of(const InequalityProof& proof) {
  const Names& names = proof.names;
  std::string conditions;
  for (const Constraint& constraint : proof.constraints) {
    if (!constraint.defined) conditions += "\n    " + names.spell_relation(constraint.form, constraint.equality);
  }
  if (!names.scalars.empty()) conditions += "\n    " + join(names.scalars, ", ") + " >= 0";
  for (const Permutation& symmetry : proof.assumed)
    conditions += "\n    by assumption, the symmetry " + spell_cycles(symmetry, names) + " keeps every entropy";
  std::string statement = names.spell_relation(proof.claim, false) + " for " + scope_of(proof.definitions) +
                          (conditions.empty() ? "" : " such that" + conditions);
  for (const Definition& definition : proof.definitions) statement += "\n  by way of " + spell(definition, names);
  return statement;
}

}  // namespace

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

std::string spell_cycles(const Permutation& symmetry, const Names& names) {
  std::string text;
  std::vector<bool> seen(symmetry.size());
  for (Variable start = 0; start < symmetry.size(); ++start) {
    std::vector<std::string> cycle;
    for (Variable variable = start; !seen[variable]; variable = symmetry[variable]) {
      seen[variable] = true;
      cycle.push_back(names.variables[variable]);
    }
    if (cycle.size() > 1) text += "(" + join(cycle, " ") + ")";
  }
  return text;
}

std::string scope_of(const std::vector<Definition>& definitions) {
  const bool linear = any_is(definitions, Definition::Kind::common);
  return linear ? "linear schemes only (variables that are subspaces)" : "all random variables of finite entropy";
}

std::string check(const InequalityProof& proof) {
  Form rest = proof.slack;
  for (const auto& [set, coefficient] : proof.slack) require(coefficient.sign() >= 0, "the slack is negative");
  add_steps(rest, proof.basics);
  for (const Constraint& constraint : proof.constraints) {
    require(constraint.equality || constraint.weight.sign() >= 0, "an inequality constraint has a negative weight");
    add_form(rest, constraint.form, constraint.weight);
  }
  add_form(rest, proof.claim, -1);

  const VariableSet undefined = undefined_variables(proof.names.variables.size(), proof.definitions);
  check_definitions(proof, undefined);
  check_symmetries(proof, undefined);
  const bool assumes = !proof.assumed.empty();
  const std::size_t variables = proof.names.variables.size();
  const Orbits orbits(assumes ? proof.assumed : proof.symmetries,
                      assumes ? undefined : undefined_variables(variables, {}), variables);
  require(orbits.cancels(rest), "the weighted sum is not the claim");
  return statement_of(proof);
}

}  // namespace pircheck::kernel
