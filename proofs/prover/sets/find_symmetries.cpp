// Backtracking along a stabilizer chain: for each variable, last first, find a symmetry that fixes those before it
// and sends it to each place that the generators so far do not reach. A partial map is dropped when it breaks a
// count over pairs of variables, or sends an equality that it covers out of the span of the equalities.
#include "proofs/prover/sets/find_symmetries.hpp"

#include <numeric>
#include <set>

#include "base/disjoint_sets.hpp"

namespace pircheck {

namespace {

using namespace kernel;

constexpr std::size_t most_steps = 300'000;

class Search {
 public:
  Search(const InequalityProof& problem, const std::function<bool(const Permutation&)>& usable,
         const Deadline& deadline)
      : size_(problem.names.variables.size()),
        symmetries_(problem.claim, problem.constraints),
        usable_(usable),
        deadline_(deadline),
        pairs_(size_ * size_),
        finished_by_(size_),
        image_(size_),
        taken_(size_) {
    std::set<VariableSet> in_equalities;
    for (const Constraint& constraint : problem.constraints) {
      if (!constraint.equality) continue;
      Variable last = 0;
      for (const auto& [set, coefficient] : constraint.form) {
        in_equalities.insert(set);
        if (!set.empty() && !is_scalar(set)) last = std::max(last, set.back());
      }
      finished_by_[last].push_back(&constraint.form);
    }
    for (const VariableSet& set : in_equalities) count(set, 0, 0);
    // Equalities can move a coefficient between their own sets, so only the other sets' coefficients are fixed.
    const auto count_form = [&](const Form& form, int kind) {
      for (const auto& [set, coefficient] : form) {
        if (!in_equalities.contains(set)) count(set, kind, coefficient);
      }
    };
    count_form(problem.claim, 1);
    for (const Constraint& constraint : problem.constraints) count_form(constraint.form, 2);
  }

  std::vector<Permutation> generators() {
    std::vector<Permutation> found;
    DisjointSets orbits(size_);
    for (auto moved = static_cast<Variable>(size_); moved-- > 0;) {
      for (Variable target = moved + 1; target < size_; ++target) {
        if (orbits.find(target) == orbits.find(moved)) continue;
        std::iota(image_.begin(), image_.end(), 0U);
        for (Variable variable = 0; variable < size_; ++variable) taken_[variable] = variable < moved;
        if (!extends(moved, target)) continue;
        found.push_back(image_);
        for (Variable variable = 0; variable < size_; ++variable) orbits.unite(variable, image_[variable]);
      }
    }
    return found;
  }

 private:
  void count(const VariableSet& set, int kind, const Rational& coefficient) {
    if (is_scalar(set)) return;
    const std::size_t colour = colours_.try_emplace({kind, set.size(), coefficient}, colours_.size()).first->second;
    for (const Variable a : set) {
      for (const Variable b : set) ++pairs_[a * size_ + b][colour];
    }
  }

  bool extends(Variable variable, Variable target) {
    if (++steps_ > most_steps) return false;
    deadline_.check();
    image_[variable] = target;
    for (Variable earlier = 0; earlier <= variable; ++earlier) {
      if (pairs_[variable * size_ + earlier] != pairs_[target * size_ + image_[earlier]]) return false;
    }
    for (const Form* equality : finished_by_[variable]) {
      ++steps_;
      if (!symmetries_.reduce(permuted(*equality, image_)).empty()) return false;
    }
    if (variable + 1 == size_) {
      steps_ += 10;
      return symmetries_.contains(image_) && usable_(image_);
    }
    taken_[target] = true;
    for (Variable next = 0; next < size_; ++next) {
      if (!taken_[next] && extends(variable + 1, next)) return true;
    }
    taken_[target] = false;
    return false;
  }

  std::size_t size_;
  Symmetries symmetries_;
  const std::function<bool(const Permutation&)>& usable_;
  Deadline deadline_;
  std::map<std::tuple<int, std::size_t, Rational>, std::size_t> colours_;
  std::vector<std::map<std::size_t, std::size_t>> pairs_;  // how many sets of each colour hold both variables
  std::vector<std::vector<const Form*>> finished_by_;      // equalities, by their last variable
  Permutation image_;
  std::vector<bool> taken_;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<Permutation> find_symmetries(const InequalityProof& problem,
                                         const std::function<bool(const Permutation&)>& usable,
                                         const Deadline& deadline) {
  return Search(problem, usable, deadline).generators();
}

}  // namespace pircheck
