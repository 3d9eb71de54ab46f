#include "proofs/prover/sets/uniform_matroids.hpp"

#include <algorithm>

namespace pircheck {

namespace {

using namespace kernel;

struct Uniform {
  int rank;
  Mask support;
  int scalar;  // the value of each
};

struct RoughForm {
  std::vector<std::pair<Mask, double>> terms;
  double constant = 0;
  double scalars = 0;
  bool equality;

  RoughForm(const Form& form, bool is_equality) : equality(is_equality) {
    for (const auto& [set, coefficient] : form) {
      if (set.empty() || is_scalar(set)) {
        (set.empty() ? constant : scalars) += coefficient.approximate();
      } else {
        terms.emplace_back(mask_of(set), coefficient.approximate());
      }
    }
  }

  [[nodiscard]] double at(Uniform point) const {
    double sum = constant + scalars * point.scalar;
    for (const auto& [set, coefficient] : terms)
      sum += coefficient * std::min(point.rank, std::popcount(set & point.support));
    return sum;
  }
};

// Chooses the support variable by variable, and tests each constraint as soon as its variables are chosen.
class SupportSearch {
 public:
  SupportSearch(const InequalityProof& problem, const Deadline& deadline)
      : problem_(problem), deadline_(deadline), claim_(problem.claim, false), due_(problem.names.variables.size() + 1) {
    for (const Constraint& constraint : problem.constraints) {
      const RoughForm form(constraint.form, constraint.equality);
      Mask used = 0;
      for (const auto& [set, coefficient] : form.terms) used |= set;
      due_[static_cast<std::size_t>(std::bit_width(used))].push_back(form);
    }
  }

  std::optional<Polymatroid> find() {
    for (int rank = 1; static_cast<std::size_t>(rank) < due_.size(); ++rank) {
      if (extend({rank, 0, 0}, 0) || (!problem_.names.scalars.empty() && extend({rank, 0, rank}, 0))) break;
    }
    return found_;
  }

 private:
  static constexpr double tolerance = 1e-9;
  static constexpr std::size_t most_work = 3'000'000;

  bool extend(Uniform point, std::size_t chosen) {
    if (++work_ > most_work) return false;
    for (const RoughForm& form : due_[chosen]) {
      work_ += form.terms.size();
      const double value = form.at(point);
      if (value < -tolerance || (value > tolerance && form.equality)) return false;
    }
    if (chosen + 1 == due_.size()) return refutes(point);
    return extend(point, chosen + 1) ||
           extend({point.rank, point.support | Mask{1} << chosen, point.scalar}, chosen + 1);
  }

  bool refutes(Uniform point) {
    work_ += claim_.terms.size();
    const auto keeps_support = [&](const Permutation& symmetry) {
      return permuted(set_of(point.support), symmetry) == set_of(point.support);
    };
    if ((point.rank > 1 && std::popcount(point.support) <= point.rank) || claim_.at(point) >= -tolerance ||
        !std::ranges::all_of(problem_.assumed, keeps_support))
      return false;
    std::vector<Rational> values;
    for (int value = 0; value <= point.rank; ++value) values.emplace_back(value);
    const auto entropy = [=](Mask set) {
      return values[static_cast<std::size_t>(std::min(point.rank, std::popcount(set & point.support)))];
    };
    Polymatroid exact{{{1, entropy, point.rank, point.support}},
                      std::vector<Rational>(problem_.names.scalars.size(), point.scalar)};
    work_ += most_work / 100;
    if (exact.evaluate(problem_.claim).sign() < 0 && is_feasible(exact, problem_, 1, deadline_))
      found_ = std::move(exact);
    return found_.has_value();
  }

  const InequalityProof& problem_;
  Deadline deadline_;
  RoughForm claim_;
  std::vector<std::vector<RoughForm>> due_;  // by how many variables are chosen
  std::size_t work_ = 0;
  std::optional<Polymatroid> found_;
};

}  // namespace

std::optional<Polymatroid> find_simple_counterexample(const InequalityProof& problem, const Deadline& deadline) {
  return SupportSearch(problem, deadline).find();
}

}  // namespace pircheck
