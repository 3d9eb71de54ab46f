// Every command's JSON. docs/reference.md lists the keys.
#pragma once

#include "checker/paper/paper.hpp"
#include "cli/report/describe.hpp"
#include "cli/report/omissions.hpp"
#include "cli/values.hpp"
#include "proofs/converse/counting.hpp"
#include "proofs/prover/prover.hpp"

namespace pircheck::cli {

// One entry of verify's results, and the document that holds them.
std::string result_json(const Subject& subject, const Verification& verification);
std::string verify_json(Verdict verdict, const std::vector<std::string>& results, const Omissions& omissions);

struct CapacityRow {
  Size size;
  GroupSize collude;
  Rational capacity;
  Rational earlier;
};

struct ConverseRow {
  Size size;
  Verdict verdict = Verdict::unknown;
  std::optional<Rational> bound{};
  std::size_t terms = 0;
};

struct IdentityRow {
  Induction induction;
  Verdict verdict;
};

std::string capacity_json(const std::vector<CapacityRow>& rows);
std::string converse_json(Verdict verdict, const std::vector<ConverseRow>& rows,
                          const std::vector<IdentityRow>& identities);
std::string prove_json(const Problem& problem, const ProverResult& result);
std::string recheck_json(const std::vector<std::string>& proved, const std::optional<std::string>& rejection);
std::string paper_json(Verdict verdict, const std::vector<PaperClaim>& claims);

}  // namespace pircheck::cli
