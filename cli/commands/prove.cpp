#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/json.hpp"
#include "cli/report/proof_text.hpp"
#include "proofs/write/write_certificate.hpp"

namespace pircheck::cli {

namespace {

std::vector<Source> sources_of(const Arguments& arguments) {
  if (arguments.claim.has_value() != arguments.input.empty()) {
    throw InputError("give either a claim, as in pircheck prove 'I(X;Y) <= H(X)', or --file FILE");
  }
  std::vector<Source> sources;
  const bool written_here = arguments.claim && arguments.claim != "-";
  sources.push_back(written_here ? Source("<claim>", *arguments.claim)
                                 : Source::from_file(arguments.claim.value_or(arguments.input)));
  for (const std::string& constraint : arguments.given)
    sources.emplace_back("<given " + std::to_string(sources.size()) + ">", constraint);
  return sources;
}

void write_certificate(const Path& path, const ProverResult& result) {
  if (result.verdict != Verdict::pass) return tell("no certificate was written: only a claim that is proved has one");
  std::vector<std::string> proofs;
  for (const LinkResult& link : result.links) {
    for (const kernel::InequalityProof& proof : link.proofs) proofs.push_back(proof_json(without_unused(proof)));
  }
  write_whole(path, certificate_json(proofs));
}

}  // namespace

Exit run_prove(const Arguments& arguments) {
  const Problem problem = parse_problem(sources_of(arguments));
  check_reports({{arguments.input}, {arguments.certificate}});
  ProverOptions options;
  options.deadline = arguments.options.deadline;
  const ProverResult result = prove(problem, options);
  print(arguments.json ? prove_json(problem, result) : prove_text(problem, result));
  if (result.contradiction)
    throw InputError("the constraints contradict each other, so they would imply any claim; correct or remove one");
  if (!arguments.certificate.empty()) write_certificate(arguments.certificate, result);
  return exit_for(result.verdict);
}

}  // namespace pircheck::cli
