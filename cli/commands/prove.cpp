#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/last_resort.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/proof_json.hpp"
#include "cli/report/proof_text.hpp"
#include "proofs/write/write_certificate.hpp"

namespace pircheck::cli {

namespace {

struct ProveArguments {
  std::optional<std::string> claim;
  std::vector<std::string> given;
  Path input;
  bool json = false;
  Path certificate;
  Deadline deadline;
};

void declare_prove(Command& command, ProveArguments& out) {
  command.examples(
      "  pircheck prove 'I(X;Z) <= I(X;Y)' --given 'X->Y->Z'\n"
      "  pircheck prove 'H(M) = H(M|C) <= H(K)' --given M.C --given M:C,K\n  pircheck prove --file problem.ineq");
  command.value("CLAIM", "", "An inequality, an equality or a chain of them",
                [&out](const Flag& flag) { out.claim = flag.value; });
  command.list("--given", "CONSTRAINT", out.given, "A constraint; repeat the flag for more");
  command.path("--file", out.input, "Read the claim from the first line, and constraints from the rest");
  command.json(out.json);
  command.certificate(out.certificate);
  command.time_limit(out.deadline);
}

std::vector<Source> sources_of(const ProveArguments& arguments) {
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

Exit run_prove(const ProveArguments& arguments) {
  const Problem problem = parse_problem(sources_of(arguments));
  check_reports({{arguments.input}, {arguments.certificate}});
  ProverOptions options;
  options.deadline = arguments.deadline;
  const ProverResult result = watched(options.deadline, [&] { return prove(problem, options); });
  print(arguments.json ? prove_json(problem, result) : prove_text(problem, result));
  if (result.contradiction)
    throw InputError("the constraints contradict each other, so they would imply any claim; correct or remove one");
  if (!arguments.certificate.empty()) write_certificate(arguments.certificate, result);
  return exit_for(result.verdict);
}

}  // namespace

void add_prove(Program& program) {
  program.add("prove", "Prove a linear information inequality exactly", declare_prove, run_prove);
}

}  // namespace pircheck::cli
