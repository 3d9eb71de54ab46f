// Constants make the problem affine. It becomes a cone by treating the constant 1 as a further coordinate t ≥ 0.
// A separating point with t > 0 is a counterexample once divided by t. One with t = 0 is a direction in which the
// claim falls without end, and is added to a function that meets the constraints.
#include "proofs/prover/prover.hpp"

#include <algorithm>

#include "proofs/prover/linear/solvers.hpp"
#include "proofs/prover/sets/tidy_proof.hpp"

namespace pircheck {

namespace {

using namespace kernel;

struct Outcome {
  std::optional<InequalityProof> proof;
  SetFunction counterexample;
};

// `feasible` meets the constraints. It may be empty for the claim 0 ≥ 1, whose counterexamples all have t > 0.
SetFunction counterexample_at(const Dense& point, const Reduction& reduction, const InequalityProof& problem,
                              const SetFunction& feasible) {
  // Whole numbers read best, and scaling is free when t = 0.
  Rational scale = point[0].is_zero() ? 1 : 1 / point[0];
  for (const Rational& value : point) scale = point[0].is_zero() ? clear_denominator(scale, value) : scale;
  SetFunction function;
  for (Mask set = 0; set <= reduction.all(); ++set) {
    function.push_back(reduction.coordinate(set) == 0 ? 0 : point[reduction.coordinate(set)] * scale);
  }
  if (!point[0].is_zero()) return function;
  const Rational fall = evaluate(problem.claim, SetFunction(function.size())) - evaluate(problem.claim, function);
  const Rational steps = 1 + std::max<Rational>(0, evaluate(problem.claim, feasible)) / fall;
  for (std::size_t set = 0; set < function.size(); ++set) function[set] = feasible[set] + steps * function[set];
  return function;
}

Outcome decide(const InequalityProof& problem, const SetFunction& feasible, const ProverOptions& options) {
  const Deadline& deadline = options.deadline;
  if (options.use_floating_point) {
    if (auto simple = find_simple_counterexample(problem, deadline)) return {{}, *simple};
  }
  const Reduction reduction(problem, options.reduce, deadline);
  Cone cone(problem, reduction, deadline);
  Basis basis;
  std::optional<Decision> decision = options.use_floating_point ? decide_with_clp(cone, basis, deadline) : std::nullopt;
  if (!decision) decision = decide_exactly(cone, std::move(basis), deadline);

  if (!decision->weights) {
    SetFunction function = counterexample_at(decision->point.value(), reduction, problem, feasible);
    ensure(refutes(function, problem, deadline), "a counterexample does not replay");
    return {{}, function};
  }
  InequalityProof proof = cone.proof_from(*decision->weights);
  proof.basics = tidy_steps(proof.basics);
  try {
    check(proof);
  } catch (const Rejected& reason) {
    throw InternalError(std::string("the kernel rejects a proof: ") + reason.what());
  }
  return {proof, {}};
}

LinkResult decide_link(InequalityProof problem, const Relation& link, const SetFunction& feasible,
                       const ProverOptions& options) {
  LinkResult result;
  for (const int sign : {1, -1}) {
    if (sign < 0 && !link.equality) break;
    problem.claim.clear();
    add_form(problem.claim, link.form, sign);
    Outcome outcome = decide(problem, feasible, options);
    if (!outcome.proof) return {Verdict::fail, {}, outcome.counterexample, {}};
    result.proofs.push_back(std::move(*outcome.proof));
  }
  result.verdict = Verdict::pass;
  return result;
}

}  // namespace

ProverResult prove(const Problem& problem, const ProverOptions& options) {
  InequalityProof shared{problem.variables, {{{}, -1}}, {}, {}, {}, {}};
  for (const Relation& constraint : problem.constraints)
    shared.constraints.push_back({constraint.form, constraint.equality, 0});

  ProverResult result;
  try {
    SetFunction feasible(std::size_t{1} << problem.variables.size());
    if (!refutes(feasible, shared, options.deadline)) {
      Outcome outcome = decide(shared, {}, options);
      result.contradiction = outcome.proof;
      if (result.contradiction) return result;
      feasible = std::move(outcome.counterexample);
    }
    for (const Relation& link : problem.claims) {
      result.links.push_back(decide_link(shared, link, feasible, options));
      if (result.links.back().verdict != Verdict::pass) break;
    }
  } catch (const Undecided& reason) {
    result.links.push_back({Verdict::unknown, {}, {}, reason.what()});
  }
  result.verdict = result.links.at(result.links.size() - 1).verdict;
  return result;
}

InequalityProof without_unused(InequalityProof proof) {
  // A symmetry is one of the whole set of constraints.
  if (proof.symmetries.empty())
    std::erase_if(proof.constraints, [](const Constraint& constraint) { return constraint.weight.is_zero(); });
  return proof;
}

}  // namespace pircheck
