#include <fmt/format.h>

#include "base/words.hpp"
#include "support/polymatroids.hpp"
#include "support/problems.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

namespace {

void check_counterexample(const EntropyProblem& problem, const Relation& link, const Polymatroid& point) {
  check_meets(problem, point);
  CHECK((link.equality ? point.evaluate(link.form) != 0 : point.evaluate(link.form) < 0));
}

// "unknown" stands for contradictory constraints.
Verdict verdict_on(const std::string& text, const ProverOptions& options = {}) {
  CAPTURE(text);
  const EntropyProblem problem = problem_of(text);
  const ProverResult result = prove(problem, options);
  CHECK(result.contradiction.has_value() == (result.verdict == Verdict::unknown));
  if (result.verdict == Verdict::fail)
    check_counterexample(problem, problem.claims[result.links.size() - 1], result.links.back().counterexample.value());
  for (const LinkResult& link : result.links) {
    for (const auto& proof : link.proofs) CHECK_NOTHROW(kernel::check(without_unused(proof)));
  }
  return result.verdict;
}

std::string random_problem(std::uint32_t seed) {
  Seeded dice(seed);
  const auto set = [&] {
    return join(spell_each(set_of(static_cast<Mask>(dice.one_in(2) ? 1U << dice.below(4) : 1 + dice.below(15))),
                           [](kernel::Variable member) { return fmt::format("X{}", member); }),
                ",");
  };
  const auto fill = [&](std::string pattern) {
    for (auto at = pattern.find('#'); at != std::string::npos; at = pattern.find('#')) pattern.replace(at, 1, set());
    return pattern + "\n";
  };
  constexpr std::array claims{"H(#) + H(#) >= H(#) + I(#;#|#)",
                              "I(#;#) <= 3/2 H(#|#)",
                              "H(#|#) <= 2",
                              "I(#;#;#) + 1 >= 0",
                              "H(#) = H(#)",
                              "H(X0) + H(X1) + H(X2) + H(X3) >= 2 H(#)"};
  constexpr std::array constraints{"#:#", "#.#", "#/#/#", "H(#) <= 1", "H(#) >= 2", "H(#) = H(#)", "H(#|#) <= 0"};
  std::string text = fill(claims.at(dice.below(claims.size())));
  for (std::size_t count = dice.below(4); count > 0; --count)
    text += fill(constraints.at(dice.below(constraints.size())));
  return text;
}

}  // namespace

TEST_CASE("claims that Shannon's inequalities imply") {
  for (const char* text :
       {"I(X;Y|Z) >= 0", "H(X,Y) = H(X) + H(Y|X)", "I(X;Y;Z) = I(X;Y) - I(X;Y|Z)", "0.5*H(X) + 1/2 H(X) = H(X)",
        "1 >= 0", "H(X) + 1 >= 1/2", "I(A;D) <= I(B;C)\nA/B/C/D", "I(X;Y;Z) >= 0\nX->Y->Z",
        "H(X,Y,Z) = H(X)+H(Y)+H(Z)\nX.Y.Z", "H(X) <= H(Y) + H(Z)\nX:Y,Z", "H(X,Y) <= 3\nH(X) <= 1\nH(Y) = 2",
        "H(X) <= 0\nH(X,Y) = 0", "H(X) <= H(X,Y) = H(Y,X) <= H(X) + H(Y)"}) {
    CHECK(verdict_on(text) == Verdict::pass);
  }
}

TEST_CASE("claims that they do not imply") {
  for (const char* text :
       {"I(X;Y;Z) >= 0", "I(X;Y|Z) <= I(X;Y)", "H(X) = H(X,Y)", "0 >= 1", "H(X) <= 1000000", "H(X,Y) <= 5\nH(X) = 1",
        "H(X,Y,Z) = H(X)+H(Y)+H(Z)\nX.Y\nY.Z\nX.Z", "2I(C;D) <= I(A;B) + I(A;C,D) + 3I(C;D|A) + I(C;D|B)"}) {
    CHECK(verdict_on(text) == Verdict::fail);
  }
}

TEST_CASE("differences far below floating point come out right") {
  for (const char* tiny : {"0.00000001", "0.000000000001", "1e-40", "1e-400"}) {
    CHECK(verdict_on(fmt::format("H(X,Y) >= (1 + {}) H(X)", tiny)) == Verdict::fail);
    CHECK(verdict_on(fmt::format("H(X,Y) >= (1 - {}) H(X)", tiny)) == Verdict::pass);
    CHECK(verdict_on(fmt::format("H(X) <= H(Y)\nH(X) <= (1 + {}) H(Y)", tiny)) == Verdict::fail);
    CHECK(verdict_on(fmt::format("H(Y) = 0\nH(X) = H(Y)\nH(X) = (1 + {}) H(Y)", tiny)) == Verdict::pass);
    CHECK(verdict_on(fmt::format("H(X) = 7\nH(X) >= 1 + {}\nH(X,Y) <= 1", tiny)) == Verdict::unknown);
    const Rational excess = Rational::parse(tiny).value();
    CHECK(verdict_on(pir_converse(DatabaseCount(2), MessageCount(2), excess)) == Verdict::fail);
    CHECK(verdict_on(pir_converse(DatabaseCount(2), MessageCount(2), -excess)) == Verdict::pass);
  }
}

TEST_CASE("constraints that floating point cannot tell apart go to the exact simplex") {
  CHECK(verdict_on(R"(H(X7,X4,X1)+1/3 H(X2,X4,X5)+ I(X7;X3,X5,X2|X7,X1)+ I(X5,X4,X1;X4)=1
    H(X4)=1.000000000001 H(X5)
    1.000000000001 I(X1;X4,X5)>=1
    X4,X0,X5:X5,X7,X1
    I(X7;X5)<=0.999999999999 H(X7|X3,X1,X5)
    1.000000000001 I(X3,X2,X1;X5,X3|X4,X0,X5)<= I(X0,X4,X3;X2|X1,X4,X2)
    1/3 H(X6)<=3
    0.999999999999 I(X5,X7;X7,X3)=0.999999999999 H(X2,X6|X1,X2,X7)
    X4.X0)") == Verdict::fail);
  CHECK(verdict_on(R"(0.999999999999 H(X4,X6,X3)+2 H(X6,X0)+1/3 H(X0|X2,X0,X1)+2 H(X6,X3,X0|X4,X5)>= I(X6,X3,X5;X3,X4)
    H(X1,X4|X5,X0)=1/3 I(X2,X5;X5,X1)
    2 H(X6,X3|X3,X1,X5)=2 H(X3)
    H(X3,X1)=1.000000000001 I(X5;X1|X6))") == Verdict::pass);
}

TEST_CASE("a chain stops at its first link that fails") {
  const ProverResult result = prove(problem_of("H(X|Y) <= H(X) <= I(X;Y) <= H(Y|X)"));
  REQUIRE(result.links.size() == 2);
  CHECK(result.links[0].verdict == Verdict::pass);
  CHECK(result.verdict == Verdict::fail);
}

TEST_CASE("reductions and floating point change no verdict") {
  std::map<Verdict, std::size_t> seen;
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    const std::string text = random_problem(seed);
    const Verdict plain = verdict_on(text, plain_way());
    CHECK(verdict_on(text) == plain);
    CHECK(verdict_on(text, {Reduce::always, seed % 4 != 0, {}}) == plain);
    if (seed % 2 == 0) CHECK(verdict_on(text, large_way()) == plain);
    ++seen[plain];
  }
  CHECK(seen[Verdict::pass] > 20);
  CHECK(seen[Verdict::fail] > 20);
  CHECK(seen[Verdict::unknown] > 0);
}

TEST_CASE("large problems are decided through their symmetries, or lazily") {
  CHECK(verdict_on(han_inequality(22)) == Verdict::pass);
  CHECK(verdict_on(han_inequality(22, fraction(1, 1'000))) == Verdict::fail);
  CHECK(verdict_on(han_inequality(12, fraction(1, 1'000))) == Verdict::fail);
  CHECK(verdict_on(pir_converse(DatabaseCount(3), MessageCount(3))) == Verdict::pass);
  CHECK(verdict_on(pir_converse(DatabaseCount(3), MessageCount(3), fraction(1, 1'000))) == Verdict::fail);
}

TEST_CASE("a long Markov chain is decided on its pairs") {
  CHECK(verdict_on(data_processing(12)) == Verdict::pass);
  CHECK(verdict_on("I(X1;X32) >= I(X2;X3)\n" + data_processing(32).substr(data_processing(32).find('\n'))) ==
        Verdict::fail);
  CHECK(verdict_on("I(X1;X9) <= 1\nI(X2;X3) + H(X9) <= 3\nX1/X2/X3/X4/X5/X6/X7/X8/X9") == Verdict::fail);
  CHECK(verdict_on(
            "H(X1:9) = 9 H(X1)\nX1.X2.X3.X4.X5.X6.X7.X8.X9\nH(X1) + H(X2) + H(X3) = 3 H(X1) = H(X4:6) = H(X7:9)") ==
        Verdict::pass);
}

TEST_CASE("the copy lemma and common information prove what Shannon's inequalities do not") {
  const std::string zhang_yeung = "2I(C;D) <= I(A;B) + I(A;C,D) + 3I(C;D|A) + I(C;D|B)\n";
  const std::string ingleton = "I(A;B) <= I(A;B|C) + I(A;B|D) + I(C;D)\n";
  CHECK(verdict_on(zhang_yeung + "R = copy(A | C,D)") == Verdict::pass);
  CHECK(verdict_on(zhang_yeung + "R,S = copy(A,B | C,D)") == Verdict::pass);
  CHECK(verdict_on(zhang_yeung + "R = copy(A | C)") == Verdict::fail);
  CHECK(verdict_on(ingleton + "Z = common(A; B)") == Verdict::pass);
  // It is false for some random variables, so no copy may prove it.
  for (const char* copies : {"R,S = copy(C,D | A,B)", "R = copy(A,B | C,D)\nS = copy(C | A,R)"})
    CHECK(verdict_on(ingleton + copies) == Verdict::fail);
}

TEST_CASE("a time limit leaves a claim unknown") {
  CHECK(prove(problem_of("H(X) >= 0"), {Reduce::always, true, Deadline(-1)}).verdict == Verdict::unknown);
}

}  // namespace pircheck::testing
