#include "checker/evidence.hpp"

#include "checker/privacy/symmetry/canonical.hpp"
#include "scheme/model/random_values.hpp"
#include "scheme/model/renamed.hpp"

namespace pircheck {

kernel::SchemeProof gather_evidence(const Scheme& scheme, const Verification& verification, const Deadline& deadline) {
  ensure(verification.verdict == Verdict::pass, "only a scheme that passed has a certificate");
  require_all_wants(scheme);
  kernel::SchemeProof proof{scheme.has_random_coefficients() ? without_random(scheme) : scheme, {}, {}, {}, false};
  const Scheme& listed = proof.scheme;
  if (verification.privacy) {
    auto& by_group = proof.relabellings.emplace();
    Canonicalizer canonicalizer(listed, deadline);
    for (const Group& group : groups_of(listed.databases, listed.collude)) {
      by_group.emplace_back();
      for (const CaseId id : listed.case_ids()) {
        deadline.check();
        View view = view_of(listed, id, group);
        canonicalizer.canonicalize(view);
        by_group.back().push_back(canonicalizer.relabelling());
      }
    }
  }
  if (verification.decodability) {
    auto& recipes = proof.recipes.emplace();
    for (const CaseId id : listed.case_ids()) recipes.push_back(find_recipe(listed, id, {}, deadline));
  }
  if (verification.rate) {
    proof.rate = verification.rate->rate;
    proof.at_capacity = proof.rate == verification.rate->capacity;
  }
  if (!proof.relabellings && !proof.recipes && !proof.rate)
    throw Undecided("only privacy, decodability and a rate have certificates");
  try {
    kernel::check(proof);
  } catch (const kernel::Rejected& reason) {
    throw InternalError(std::string("the kernel rejects a scheme that passed: ") + reason.what());
  }
  return proof;
}

}  // namespace pircheck
