#include <fmt/format.h>

#include <ClpSimplex.hpp>
#include <fstream>

#include "bench/bench.hpp"
#include "proofs/prover/linear/cone.hpp"
#include "proofs/prover/sets/family.hpp"
#include "support/models.hpp"
#include "support/problems.hpp"

namespace pircheck::bench {

namespace {

constexpr double clp_seconds = 30;

// Clp's dual simplex on one unknown for each orbit of closed sets, with every elemental inequality.
Seconds time_of_whole_program(const EntropyProblem& problem) {
  kernel::InequalityProof model{problem.names, problem.objectives[0].form, {}, {}, problem.assumed};
  for (const Relation& constraint : problem.constraints)
    model.constraints.push_back({constraint.form, constraint.equality, 0});
  const auto whole = Family::whole(std::make_shared<Reduction>(model, Reduce::by_dependence, Deadline()), SIZE_MAX, {});
  Cone cone(model, Relaxation(whole, model.names, elementals_of(*whole), {}));
  for (std::size_t step = 0; step < cone.relaxation().steps().size(); ++step) cone.add(step);
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> columns;
  std::vector<double> values;
  std::vector<double> upper;
  for (const Generator& row : cone.generators()) {
    for (const auto& [coordinate, value] : row.vector) {
      columns.push_back(static_cast<int>(coordinate));
      values.push_back(value.approximate());
    }
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    upper.push_back(row.free ? 0 : COIN_DBL_MAX);
  }
  const std::vector<double> lower(upper.size());
  return time_of([&] {
    ClpSimplex program;
    program.setLogLevel(0);
    program.resize(0, static_cast<int>(cone.dimension()));
    program.setColumnBounds(0, 1, 1);
    for (const auto& [coordinate, value] : cone.vector_of(model.claim))
      program.setObjectiveCoefficient(static_cast<int>(coordinate), value.approximate());
    program.addRows(static_cast<int>(upper.size()), lower.data(), upper.data(), starts.data(), columns.data(),
                    values.data());
    program.setMaximumWallSeconds(clp_seconds);
    program.dual();
  });
}

struct Sought {
  const char* name;
  std::string model;
  std::string claim{};  // else the model's minimum
};

}  // namespace

void bench_bounds(const Workplace& place) {
  using namespace testing;
  const auto pir = [](std::size_t databases, std::size_t messages, bool symmetric = false) {
    return retrieval_model(DatabaseCount(databases), MessageCount(messages), symmetric);
  };
  for (const Sought& sought :
       std::vector<Sought>{{"symmetric PIR at N=K=2", pir(2, 2, true)},
                           {"conditional disclosure", disclosure_model(5)},
                           {"symmetric PIR at N=2, K=3", pir(2, 3, true)},
                           {"PIR at N=4, K=2", pir(4, 2)},
                           {"PIR at N=K=3", pir(3, 3)},
                           {"PIR at N=2, K=5", pir(2, 5), "B >= 31/32"},
                           {"(5,4,4) regenerating codes", regenerating_model(5), "15A + 10B >= 6"}}) {
    const EntropyProblem problem = problem_of(sought.model, Task::bound);
    const std::string file = place.folder / "model.pd";
    std::ofstream(file) << sought.model;
    const bool proves = !sought.claim.empty();
    const Cost cost = cost_of(place, proves ? std::vector<std::string>{"prove", sought.claim, "--file", file}
                                            : std::vector<std::string>{"bound", "--file", file});
    Line line{fmt::format("`{}`: {}, {} variables", proves ? "prove '" + sought.claim + "'" : "bound", sought.name,
                          problem.names.variables.size()),
              "", cost.text()};
    if (problem.names.variables.size() <= 14) {
      const Seconds plain = time_of_whole_program(problem);
      const char* over = plain < clp_seconds ? "" : "over ";
      line.baseline = fmt::format("Clp: {}{:.1f} s", over, plain);
      line.measured += fmt::format(", {}{:.1f} times faster", over, plain / cost.time);
    }
    report(line);
  }
}

}  // namespace pircheck::bench
