#include "cli/commands/commands.hpp"
#include "cli/flags/problem_flags.hpp"
#include "cli/io/last_resort.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "proofs/write/write_certificate.hpp"
#include "report/formats/prover_json.hpp"
#include "report/formats/prover_text.hpp"

namespace pircheck::cli {

namespace {

void declare_prove(Command& command, ProblemFlags& out) {
  command.examples(
      "  pircheck prove 'I(X;Z) <= I(X;Y)' 'X->Y->Z'\n"
      "  pircheck prove 'H(M) = H(M|C) <= H(K)' --given M.C --given M:C,K\n  pircheck prove --file problem.ineq");
  out.declare(command, "CLAIM", "An inequality, an equality or a chain of them, in place of the file's");
}

void write_certificate(const Path& path, const ProverResult& result) {
  if (result.verdict != Verdict::pass) return tell("no certificate was written: only a claim that is proved has one");
  std::vector<std::string> proofs;
  for (const LinkResult& link : result.links) {
    for (const kernel::InequalityProof& proof : link.proofs) proofs.push_back(proof_json(without_unused(proof)));
  }
  write_whole(path, certificate_json(proofs));
}

Exit run_prove(const ProblemFlags& arguments) {
  if (arguments.operands.empty() && arguments.input.empty())
    throw InputError("give either a claim, as in pircheck prove 'I(X;Y) <= H(X)', or --file FILE");
  const EntropyProblem problem = arguments.read(Task::claim);
  check_reports({{arguments.input}, {arguments.certificate}});
  if (problem.replaced_claim)
    tell(*problem.replaced_claim +
         ", is taken as the file's claim and left out; if it is a constraint, write 'given' before it");
  const ProverOptions options{.deadline = arguments.deadline};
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
