#include "proofs/prover/sets/polymatroid.hpp"

#include <algorithm>

namespace pircheck {

namespace {

using namespace kernel;

struct RoughForm {
  std::vector<std::pair<Mask, double>> terms;
  double constant = 0;

  explicit RoughForm(const Form& form) {
    for (const auto& [set, coefficient] : form) {
      if (set.empty()) constant = coefficient.approximate();
      terms.emplace_back(mask_of(set), coefficient.approximate());
    }
  }

  [[nodiscard]] double at(Mask support, int rank) const {
    double sum = constant;
    for (const auto& [set, coefficient] : terms) sum += coefficient * std::min(rank, std::popcount(set & support));
    return sum;
  }
};

}  // namespace

Rational evaluate(const Form& form, const SetFunction& function) {
  Rational sum;
  for (const auto& [set, coefficient] : form) sum += set.empty() ? coefficient : coefficient * function[mask_of(set)];
  return sum;
}

bool refutes(const SetFunction& function, const InequalityProof& problem, const Deadline& deadline) {
  const Mask all = all_of(problem.variables.size());
  if (function.size() != std::size_t{all} + 1 || !function[0].is_zero() ||
      evaluate(problem.claim, function).sign() >= 0)
    return false;
  for (const Constraint& constraint : problem.constraints) {
    const int sign = evaluate(constraint.form, function).sign();
    if (sign < 0 || (sign > 0 && constraint.equality)) return false;
  }
  // What one variable adds to a set is never negative, and shrinks as the set grows.
  SetFunction gain(function.size());
  for (Mask added = 1; added <= all; added *= 2) {
    deadline.check();
    for (Mask set = all + 1; set-- > 0;) {
      if ((set & added) != 0) continue;
      gain[set] = function[set | added] - function[set];
      if (gain[set].sign() < 0) return false;
      for (Mask other = 1; other < added; other *= 2) {
        if ((set & other) == 0 && gain[set] < gain[set | other]) return false;
      }
    }
  }
  return true;
}

std::optional<SetFunction> find_simple_counterexample(const InequalityProof& problem, const Deadline& deadline) {
  constexpr double tolerance = 1e-9;
  constexpr std::size_t most_work = 3'000'000;
  const Mask all = all_of(problem.variables.size());
  const RoughForm claim(problem.claim);
  std::vector<RoughForm> constraints;
  for (const Constraint& constraint : problem.constraints) constraints.emplace_back(constraint.form);

  std::size_t work = 0;
  for (int rank = 1; rank <= std::popcount(all); ++rank) {
    for (Mask support = 1; support <= all && work < most_work; ++support) {
      if (rank > 1 && std::popcount(support) <= rank) continue;
      work += claim.terms.size() + 1;
      bool promising = claim.at(support, rank) < -tolerance;
      for (std::size_t index = 0; promising && index < constraints.size(); ++index) {
        work += constraints[index].terms.size();
        const double value = constraints[index].at(support, rank);
        promising = value > -tolerance && (value < tolerance || !problem.constraints[index].equality);
      }
      if (!promising) continue;
      SetFunction function;
      for (Mask set = 0; set <= all; ++set) function.emplace_back(std::min(rank, std::popcount(set & support)));
      if (refutes(function, problem, deadline)) return function;
      work += 100 * function.size();
    }
  }
  return std::nullopt;
}

}  // namespace pircheck
