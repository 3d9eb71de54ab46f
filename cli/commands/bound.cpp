#include "cli/commands/commands.hpp"
#include "cli/flags/problem_flags.hpp"
#include "cli/io/last_resort.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "proofs/write/write_certificate.hpp"
#include "report/formats/prover_json.hpp"
#include "report/formats/prover_text.hpp"
#include "report/formats/tradeoff_plot.hpp"

namespace pircheck::cli {

namespace {

struct BoundArguments : ProblemFlags {
  bool maximize = false;
  std::optional<std::string> tradeoff;
  Path plot;
};

void declare_bound(Command& command, BoundArguments& out) {
  command.examples(
      "  pircheck bound 'H(X) + H(Y)' 'H(X,Y) = 2' 'I(X;Y) >= 1/2'\n  pircheck bound 'M + 2R' --file caching.ineq\n"
      "  pircheck bound --tradeoff M,R --file caching.ineq --plot curve.svg");
  out.declare(command, "OBJECTIVE", "A sum of entropies and scalars, in place of the file's");
  command.toggle("--maximize", "Find the greatest value, not the least", [&out] { out.maximize = true; });
  command.value("--tradeoff", "M,R", "Find the corners of the trade-off between two scalars or sums",
                [&out](const Flag& flag) { out.tradeoff = flag.value; });
  command.path("--plot", out.plot, "Draw the trade-off, as SVG");
}

[[noreturn]] void refuse_contradiction() {
  throw InputError("the constraints contradict each other, so there is nothing to bound; correct or remove one");
}

void write_bounds(const Path& path, const std::vector<std::string>& proofs) {
  if (path.empty()) return;
  proofs.empty() ? tell("no certificate was written: no bound is proved") : write_whole(path, certificate_json(proofs));
}

Exit run_tradeoff(const BoundArguments& arguments, const EntropyProblem& problem, const ProverOptions& options) {
  const Tradeoff tradeoff = watched(options.deadline, [&] { return find_tradeoff(problem, options); });
  if (arguments.plot != "-")
    print(arguments.json ? tradeoff_json(problem, tradeoff) : tradeoff_text(problem, tradeoff));
  if (tradeoff.contradiction) refuse_contradiction();
  std::vector<std::string> proofs;
  proofs.reserve(tradeoff.sides.size());
  for (const Tradeoff::Side& side : tradeoff.sides) proofs.push_back(proof_json(without_unused(side.proof)));
  write_bounds(arguments.certificate, proofs);
  if (!arguments.plot.empty()) {
    const std::string& first = problem.objectives[0].text;
    const std::string& second = problem.objectives[1].text;
    const PlotNames names{second + " against " + first + ": all below the curve is ruled out", first, second};
    tradeoff.verdict == Verdict::pass ? write_whole(arguments.plot, tradeoff_plot(names, tradeoff.corners))
                                      : tell("no plot was drawn: the corners are not known");
  }
  return exit_for(tradeoff.verdict);
}

Exit run_bound(const BoundArguments& arguments) {
  if (arguments.operands.empty() && arguments.input.empty() && !arguments.tradeoff)
    throw InputError("give an objective, as in pircheck bound 'A + 4B' --file MODEL, or a file that has one");
  if (!arguments.plot.empty() && !arguments.tradeoff) throw InputError("--plot draws a trade-off; add --tradeoff M,R");
  if (arguments.maximize && arguments.tradeoff)
    throw InputError(
        "a trade-off keeps both quantities low; leave out --maximize, and put a minus before one that should be high");
  EntropyProblem problem = arguments.read(arguments.tradeoff ? Task::tradeoff : Task::bound, arguments.tradeoff);
  problem.maximize = problem.maximize || arguments.maximize;
  check_reports({{arguments.input}, {arguments.certificate, arguments.plot}});
  const ProverOptions options{.deadline = arguments.deadline};
  if (arguments.tradeoff) return run_tradeoff(arguments, problem, options);

  const Findings findings = watched(options.deadline, [&] { return find_bound(problem, options); });
  print(arguments.json ? bound_json(problem, findings) : bound_text(problem, findings));
  if (findings.contradiction) refuse_contradiction();
  std::vector<std::string> proofs;
  if (findings.proof) proofs.push_back(proof_json(without_unused(*findings.proof)));
  write_bounds(arguments.certificate, proofs);
  return exit_for(Bounds(problem, findings).verdict);
}

}  // namespace

void add_bound(Program& program) {
  program.add("bound", "Find the best bound that Shannon's inequalities give", declare_bound, run_bound);
}

}  // namespace pircheck::cli
