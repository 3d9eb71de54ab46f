#include "cli/flags/problem_flags.hpp"

#include "cli/io/terminal.hpp"

namespace pircheck::cli {

void ProblemFlags::declare(Command& command, const std::string& operand, const std::string& help) {
  command.list(operand, "", operands, help + "; further arguments are constraints");
  command.list("--given", "CONSTRAINT", given, "A constraint; repeat the flag for more");
  command.path("--file", input, "Read the problem from this file, a statement a line, or from one of CAI's .pd files");
  command.list("--scalars", "NAMES", scalars, "Numbers that are not negative, as in 'M,R'");
  command.json(json);
  command.certificate(certificate);
  command.time_limit(deadline);
}

EntropyProblem ProblemFlags::read(Task question, const std::optional<std::string>& asked) const {
  ProblemText text{question};
  auto operand = operands.begin();
  if (!input.empty()) text.file = Source::from_file(input);
  if (asked) {
    text.asked.emplace("<tradeoff>", *asked);
  } else if (operand != operands.end() && *operand == "-" && !text.file) {
    text.file = Source::from_file(*operand++);
  } else if (operand != operands.end()) {
    text.asked.emplace(question == Task::claim ? "<claim>" : "<objective>", *operand++);
  }
  std::vector<std::string> constraints(operand, operands.end());
  constraints.insert(constraints.end(), given.begin(), given.end());
  for (const std::string& constraint : constraints)
    text.given.emplace_back("<given " + std::to_string(text.given.size() + 1) + ">", constraint);
  for (const std::string& names : scalars) text.scalars.emplace_back("<scalars>", names);
  EntropyProblem problem = read_entropy_problem(text);
  for (const std::string& warning : problem.warnings) tell("warning: " + warning);
  return problem;
}

}  // namespace pircheck::cli
