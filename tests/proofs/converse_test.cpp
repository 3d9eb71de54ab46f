#include "proofs/capacity/capacity.hpp"
#include "proofs/converse/counting.hpp"
#include "proofs/converse/derive_converse.hpp"
#include "support/catch.hpp"

namespace pircheck::testing::converse {

using namespace kernel;

TEST_CASE("the capacity has its known values") {
  CHECK(capacity(DatabaseCount(2), MessageCount(2)) == fraction(2, 3));
  CHECK(capacity(DatabaseCount(3), MessageCount(3)) == fraction(9, 13));
  CHECK(capacity(DatabaseCount(1), MessageCount(7)) == fraction(1, 7));
  CHECK(capacity(DatabaseCount(3), MessageCount(2), GroupSize(2)) == fraction(3, 5));
  CHECK(capacity(DatabaseCount(5), MessageCount(1)) == 1);
}

TEST_CASE("the checked sum gives the capacity") {
  for (const std::size_t databases : {1U, 2U, 3U, 7U}) {
    for (const std::size_t messages : {1U, 2U, 3U, 6U}) {
      const PirModel model{DatabaseCount(databases), MessageCount(messages)};
      CHECK(read_bound(derive_converse(model)) == capacity(model.databases, model.messages));
    }
  }
}

TEST_CASE("with collusion, and for symmetric schemes, the checked sum gives the published capacity") {
  for (std::size_t n = 1; n <= 6; ++n) {
    for (std::size_t t = 1; t <= n; ++t) {
      for (const std::size_t k : {1U, 2U, 4U}) {
        CAPTURE(n, t, k);
        PirModel model{DatabaseCount(n), MessageCount(k), GroupSize(t)};
        CHECK(read_bound(derive_converse(model)) == capacity(model.databases, model.messages, model.collude));
        model.symmetric = true;
        CHECK(read_bound(derive_converse(model)) == (k == 1 ? 1 : 1 - fraction(t, n)));
      }
    }
  }
}

TEST_CASE("a proof is rejected in a setting that asks less of a scheme") {
  for (const bool symmetric : {false, true}) {
    for (std::size_t t = 2; t <= 4; ++t) {
      ConverseProof proof = derive_converse({DatabaseCount(4), MessageCount(2), GroupSize(t), symmetric});
      proof.model.collude = GroupSize(t - 1);
      std::erase_if(proof.axioms, [](const Axiom& axiom) { return axiom.kind == Axiom::Kind::answers; });
      check_holds(error_of<Rejected>([&] { check(proof); }), "a privacy axiom spans");
    }
  }
  ConverseProof proof = derive_converse({DatabaseCount(3), MessageCount(2), GroupSize(1), true});
  const auto with_noise = [&](const char* set) { return proof.model.parse(set) | proof.model.noise(); };
  proof.axioms.push_back({Axiom::Kind::privacy, 1, {}, with_noise("Q1^1"), with_noise("Q1^2")});
  check_holds(error_of<Rejected>([&] { check(proof); }), "holds the noise");
  proof.model.symmetric = false;
  check_holds(error_of<Rejected>([&] { check(proof); }), "needs the symmetric setting");
}

TEST_CASE("the kernel takes only legal instances of the axioms") {
  const PirModel model{DatabaseCount(2), MessageCount(2)};
  const auto error_with = [&](Axiom::Kind kind, int weight, const char* set, const char* other = "") {
    const ConverseProof proof{model, {}, {{kind, weight, MessageId(0), model.parse(set), model.parse(other)}}, 1};
    return error_of<Rejected>([&] { sum_of(proof); });
  };
  using Kind = Axiom::Kind;
  CHECK(error_with(Kind::privacy, 1, "W1,Q2^1,A2^1", "W1,Q2^2,A2^2") == "nothing was thrown");
  check_holds(error_with(Kind::privacy, 1, "Q1:2^1", "Q1:2^2"), "spans two databases");
  check_holds(error_with(Kind::privacy, 1, "Q1^1,A1^2", "Q1^2,A1^1"), "mixes two wants");
  check_holds(error_with(Kind::privacy, 1, "Q1^1", "Q2^2"), "differ in more than the want");
  check_holds(error_with(Kind::privacy, 1, "W1,A1^1", "W2,A1^2"), "differ in more than the want");
  check_holds(error_with(Kind::messages, 1, "W1,A1^1"), "holds something else");
  check_holds(error_with(Kind::answers, 1, "Q1^1"), "needs one answer");
  check_holds(error_with(Kind::answers, 1, "A1^2"), "needs one answer");
  check_holds(error_with(Kind::correctness, -1, ""), "not positive");
  check_holds(error_with(Kind::download, -1, ""), "not positive");
}

TEST_CASE("induction proves the counting, and nothing that is off by a little") {
  for (const Induction& induction : counting_identities()) {
    CAPTURE(induction.statement);
    CHECK(prove_by_induction(induction) == Verdict::pass);
    Induction wrong_base = induction;
    wrong_base.sequences[0].first = "(+ 1 " + induction.sequences[0].first + ")";
    CHECK(prove_by_induction(wrong_base) == Verdict::fail);
    Induction wrong_step = induction;
    wrong_step.sequences[0].next = "(+ 1 " + induction.sequences[0].next + ")";
    CHECK(prove_by_induction(wrong_step) == Verdict::fail);
    Induction vacuous = induction;
    vacuous.assumption = "(< N N)";
    CHECK(prove_by_induction(vacuous) == Verdict::fail);
  }
}

}  // namespace pircheck::testing::converse
