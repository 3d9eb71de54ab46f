#include "proofs/prover/prover.hpp"

#include <algorithm>

namespace pircheck {

namespace {

using namespace kernel;

Polymatroid counterexample_in(const Findings& findings, const Form& claim) {
  Polymatroid point = findings.point.value();
  if (const Rational value = point.evaluate(claim); value.sign() >= 0)
    point.add(findings.descent.value(), 1 - value / findings.descent->evaluate(claim, 0));
  ensure(point.evaluate(claim).sign() < 0, "a counterexample does not replay");
  return point;
}

void decide_link(Model& model, const Relation& link, ProverResult& result) {
  LinkResult decided;
  for (const int sign : {1, -1}) {
    if (sign < 0 && !link.equality) break;
    Form claim;
    add_form(claim, link.form, sign);
    Findings findings = model.ask(claim, Goal::sign);
    result.contradiction = findings.contradiction;
    if (result.contradiction) return;
    if (!findings.settle(Goal::sign)) return result.links.push_back({Verdict::unknown, {}, {}, findings.note});
    if (findings.lower < Rational(0))
      return result.links.push_back({Verdict::fail, {}, counterexample_in(findings, claim), {}});
    decided.proofs.push_back(std::move(*findings.proof));
  }
  decided.verdict = Verdict::pass;
  result.links.push_back(std::move(decided));
}

}  // namespace

ProverResult prove(const EntropyProblem& problem, const ProverOptions& options) {
  Model model(problem, options);
  ProverResult result;
  for (const Relation& link : problem.claims) {
    decide_link(model, link, result);
    if (result.contradiction || result.links.back().verdict != Verdict::pass) break;
  }
  if (!result.contradiction && result.links.back().verdict != Verdict::unknown) {
    const Findings& consistency = model.consistency(false);
    result.contradiction = consistency.contradiction;
    result.consistent = consistency.point.has_value();
  }
  if (result.contradiction) result.links.clear();
  if (!result.contradiction) result.verdict = result.links.back().verdict;
  return result;
}

}  // namespace pircheck
