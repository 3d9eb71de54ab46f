#include <fmt/format.h>
#include <glpk.h>

#include <fstream>

#include "bench/bench.hpp"
#include "support/problems.hpp"

namespace pircheck::bench {

namespace {

constexpr int glpk_seconds = 30;

// Column S is H(S).
void add_row(glp_prob* program, const std::map<Mask, double>& terms, int kind) {
  std::vector<int> columns(1);  // GLPK counts from 1
  std::vector<double> values(1);
  for (const auto& [set, value] : terms) {
    if (set == 0) continue;
    columns.push_back(static_cast<int>(set));
    values.push_back(value);
  }
  const int row = glp_add_rows(program, 1);
  glp_set_row_bnds(program, row, kind, 0, 0);
  glp_set_mat_row(program, row, static_cast<int>(columns.size()) - 1, columns.data(), values.data());
}

// Minimizes the claim over every elemental inequality. False if the time runs out.
bool solve_with_glpk(const EntropyProblem& problem) {
  const Mask all = all_of(problem.names.variables.size());
  const std::unique_ptr<glp_prob, void (*)(glp_prob*)> program(glp_create_prob(), glp_delete_prob);
  glp_add_cols(program.get(), static_cast<int>(all));
  for (Mask set = 1; set <= all; ++set) glp_set_col_bnds(program.get(), static_cast<int>(set), GLP_LO, 0, 0);
  for (Mask a = 1; a <= all; a *= 2) {
    add_row(program.get(), {{all, 1}, {all ^ a, -1}}, GLP_LO);
    for (Mask b = 2 * a; b <= all; b *= 2) {
      for (Mask given = 0; given <= all; ++given) {
        if ((given & (a | b)) == 0)
          add_row(program.get(), {{given | a, 1}, {given | b, 1}, {given | a | b, -1}, {given, -1}}, GLP_LO);
      }
    }
  }
  for (const Relation& constraint : problem.constraints) {
    std::map<Mask, double> terms;
    for (const auto& [set, coefficient] : constraint.form) terms[mask_of(set)] = coefficient.approximate();
    add_row(program.get(), terms, constraint.equality ? GLP_FX : GLP_LO);
  }
  for (const auto& [set, coefficient] : problem.claims[0].form)
    glp_set_obj_coef(program.get(), static_cast<int>(mask_of(set)), coefficient.approximate());
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.tm_lim = 1'000 * glpk_seconds;
  return glp_simplex(program.get(), &settings) == 0;
}

std::string reversed(std::string claim) { return claim.replace(claim.find("<="), 2, ">="); }

struct Exercise {
  const char* name;
  std::string text;
  Verdict verdict = Verdict::pass;
};

void bench_prove(const Workplace& place, const Exercise& task) {
  const EntropyProblem problem = testing::problem_of(task.text);
  std::ofstream(place.folder / "problem") << task.text;
  const Cost cost =
      cost_of(place, {"prove", "--file", place.folder / "problem"}, task.verdict == Verdict::pass ? 0 : 1);
  Line line{fmt::format("`prove`: {}, {} variables", task.name, problem.names.variables.size()), "", cost.text()};
  if (problem.names.variables.size() <= 12) {
    bool solved = false;
    const Seconds plain = time_of([&] { solved = solve_with_glpk(problem); });
    const char* bound = solved ? "" : "over ";
    line.baseline = fmt::format("GLPK: {}{:.1f} s", bound, plain);
    line.measured += fmt::format(", {}{:.{}f} times faster", bound, plain / cost.time, plain / cost.time < 10 ? 1 : 0);
  }
  report(line);
}

}  // namespace

void bench_proofs(const Workplace& place) {
  using namespace testing;
  const Rational excess = fraction(1, 1'000);
  for (const Exercise& task : std::vector<Exercise>{
           {"Han's inequality", han_inequality(11)},
           {"Han's inequality", han_inequality(16)},
           {"Han's inequality", han_inequality(20)},
           {"Han's inequality", han_inequality(32)},
           {"Han's, overstated by 1/1000", han_inequality(11, excess), Verdict::fail},
           {"the PIR model at N=K=3", pir_converse(DatabaseCount(3), MessageCount(3))},
           {"the same, overstated by 1/1000", pir_converse(DatabaseCount(3), MessageCount(3), excess), Verdict::fail},
           {"the PIR model at N=4, K=3", pir_converse(DatabaseCount(4), MessageCount(3))},
           {"a Markov chain", data_processing(10)},
           {"the same, reversed", reversed(data_processing(10)), Verdict::fail},
           {"a Markov chain", data_processing(16)},
           {"the same, reversed", reversed(data_processing(16)), Verdict::fail},
           {"a Markov chain", data_processing(32)}}) {
    bench_prove(place, task);
  }
  const std::string certificate = place.folder / "converse.json";
  report({"`converse -N 50 -K 50`, with its certificate", "",
          cost_of(place, {"converse", "-N", "50", "-K", "50", "--certificate", certificate}).text()});
  report({"`recheck` of that", "", cost_of(place, std::vector<std::string>{"recheck", certificate}).text()});
  report({"`converse -N 30 -K 30 --collude 7`, with its certificate", "",
          cost_of(place, {"converse", "-N", "30", "-K", "30", "--collude", "7", "--certificate", certificate}).text()});
}

}  // namespace pircheck::bench
