#include "proofs/prover/bound.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "base/words.hpp"
#include "support/models.hpp"
#include "support/polymatroids.hpp"
#include "support/problems.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

namespace {

// The value, or why there is none.
std::string least_in(const EntropyProblem& problem, const ProverOptions& options = {}) {
  const Findings findings = find_bound(problem, options);
  REQUIRE(findings.settle(Goal::minimum));
  if (findings.contradiction) return "contradiction";
  const kernel::Form& objective = problem.objectives[0].form;
  check_meets(problem, findings.point.value());
  if (findings.descent) {
    check_meets(problem, *findings.descent, 0);
    CHECK(findings.descent->evaluate(objective, 0) < 0);
    return "unbounded";
  }
  CHECK(findings.point->evaluate(objective) == findings.lower.value());
  kernel::Form claim = objective;
  kernel::add_term(claim, {}, -findings.lower.value());
  CHECK(findings.proof.value().claim == claim);
  CHECK_NOTHROW(kernel::check(without_unused(*findings.proof)));
  return findings.lower->str();
}

EntropyProblem random_model(std::uint32_t seed) {
  Seeded dice(seed);
  const auto fill = [&](std::string pattern) {
    for (auto at = pattern.find('#'); at != std::string::npos; at = pattern.find('#'))
      pattern.replace(
          at, 1,
          dice.one_in(3) ? fmt::format("X{},X{}", dice.below(4), dice.below(4)) : fmt::format("X{}", dice.below(4)));
    return pattern + "\n";
  };
  constexpr std::array objectives{"A + 2B", "H(#) + H(#) - I(#;#)", "A - H(#|#)", "3 H(#) + B", "I(#;#;#)"};
  constexpr std::array constraints{"#:#",         "#.#",        "#/#/#",     "H(#) <= A",  "2 H(#|#) <= B",
                                   "H(#) >= 3/2", "I(#;#) = 1", "H(#) <= 2", "X0/X1/X2/X3"};
  std::string text =
      "scalars A B\n" + fill(objectives.at(dice.below(objectives.size()))) + "H(X0:3) >= 1\nH(X0,X1) <= A\n";
  for (std::size_t count = 2 + dice.below(4); count > 0; --count)
    text += fill(constraints.at(dice.below(constraints.size())));
  return problem_of(text, Task::bound);
}

std::string corners_in(const std::string& model, const char* axes, const ProverOptions& options = {}) {
  const Tradeoff tradeoff =
      find_tradeoff(read_entropy_problem({Task::tradeoff, Source("model", model), Source("axes", axes)}), options);
  CHECK(tradeoff.sides.size() == tradeoff.corners.size() + 1);
  return join(spell_each(tradeoff.corners, [](const Pair& corner) { return corner[0].str() + " " + corner[1].str(); }),
              ", ");
}

}  // namespace

TEST_CASE("every way of searching gives the plain minimum") {
  std::set<std::string> seen;
  for (std::uint32_t seed = 0; seed < 50; ++seed) {
    CAPTURE(seed);
    const EntropyProblem problem = random_model(seed);
    const std::string plain = least_in(problem, plain_way());
    CHECK(least_in(problem) == plain);
    CHECK(least_in(problem, large_way()) == plain);
    seen.insert(plain);
  }
  CHECK((seen.contains("unbounded") && seen.contains("contradiction") && seen.size() > 6));
}

TEST_CASE("an assumed symmetry is the same as its equalities") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    EntropyProblem problem = random_model(seed);
    const kernel::Permutation symmetry =
        seed % 2 == 0 ? kernel::Permutation{1, 2, 0, 3} : kernel::Permutation{3, 2, 1, 0};
    EntropyProblem spelt = problem;
    for (Mask set = 1; set < 16; ++set) {
      spelt.constraints.push_back({{{set_of(set), 1}}, true, ""});
      kernel::add_term(spelt.constraints.back().form, kernel::permuted(set_of(set), symmetry), -1);
    }
    problem.assumed = {symmetry};
    const std::string plain = least_in(spelt, {Reduce::never});
    CHECK(least_in(problem) == plain);
    CHECK(least_in(problem, large_way()) == plain);
  }
}

TEST_CASE("published bounds come out") {
  // Tian's region for (4,3,3) regenerating codes, and Sun and Jafar's download.
  CHECK(corners_in(regenerating_model(4), "A,B") == "1/3 1/3, 3/8 1/4, 1/2 1/6");
  const auto download = [](bool symmetric) {
    return least_in(read_entropy_problem(
                        {Task::bound, Source("model", retrieval_model(DatabaseCount(2), MessageCount(2), symmetric)),
                         Source("objective", "B")}),
                    {.most_at_once = 200, .first_room = 60});
  };
  CHECK(download(false) == "3/4");
  CHECK(download(true) == "1");
}

TEST_CASE("a trade-off has only true corners") {
  CHECK(corners_in("scalars M R\nM >= 1\nR >= 2", "M,R") == "1 2");
  CHECK(corners_in("scalars M R\nM + R >= 2\nH(X) + H(Y) <= M\nH(X) <= 1", "M,R") == "0 2, 2 0");
  CHECK(corners_in("H(X,Y) = 1", "H(X), H(Y|X) + I(X;Y)") == "0 1, 1 0");
}

TEST_CASE("an outline that proofs drew first has the same corners") {
  const std::string model =
      "scalars M R\n7 H(X) + 2 H(Y) >= 9\n3 H(X) + 5 H(Y) >= 8\nH(X) <= M\nH(Y) <= R\nH(X,Y,Z) <= 9";
  CHECK(corners_in(model, "M,R") == "0 9/2, 1 1, 8/3 0");
  CHECK(corners_in(model, "M,R", large_way()) == "0 9/2, 1 1, 8/3 0");
}

TEST_CASE("blocks around a core are glued only where that gives a polymatroid") {
  // With Z and U independent the two blocks do not constrain each other. Otherwise they may.
  for (const char* core : {"Z.U", "I(Z;U) = 1/2", "H(Z|U) = 0"}) {
    const EntropyProblem problem =
        problem_of(fmt::format("H(X) + H(Y) + H(V) + H(W)\n{}\nH(Z) = H(U) = 1\nZ : X,Y,U\nU : V,W,Z\n"
                               "I(X;Z,U) = 0\nI(V;Z,U) <= 1/3\nI(Y;Z|U) = 0",
                               core),
                   Task::bound);
    CHECK(least_in(problem, {.most_for_simplex = 20, .most_at_once = 34}) == least_in(problem, plain_way()));
  }
}

TEST_CASE("what a copy adds is true of a real copy") {
  // Bits A, B, C and D with a random law, and R and S drawn anew like C and D, given A.
  Seeded dice(1);
  std::array<double, 16> law{};
  for (double& chance : law) chance = static_cast<double>(1 + dice.below(20));
  std::array<double, 64> joint{};
  double total = 0;
  for (Mask outcome = 0; outcome < joint.size(); ++outcome) {
    double given = 0;
    double drawn = 0;
    for (Mask other = outcome & 1; other < law.size(); other += 2) {
      given += law[other];
      drawn += other >> 2 == outcome >> 4 ? law[other] : 0;
    }
    total += joint[outcome] = law[outcome & 15] * drawn / given;
  }
  const EntropyProblem problem = problem_of("H(A,B,C,D) >= 0\nR,S = copy(C,D | A)");
  CHECK(problem.constraints.size() == 13);
  for (const Relation& constraint : problem.constraints) {
    double sum = 0;
    for (const auto& [set, coefficient] : constraint.form) {
      std::map<Mask, double> marginal;
      for (Mask outcome = 0; outcome < joint.size(); ++outcome)
        marginal[outcome & mask_of(set)] += joint[outcome] / total;
      for (const auto& [value, chance] : marginal) sum -= coefficient.approximate() * chance * std::log2(chance);
    }
    CHECK(std::abs(sum) < 1e-12);
  }
}

}  // namespace pircheck::testing
