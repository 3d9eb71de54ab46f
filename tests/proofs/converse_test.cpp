#include "proofs/capacity/capacity.hpp"
#include "proofs/converse/counting.hpp"
#include "proofs/converse/derive_converse.hpp"
#include "support/catch.hpp"

namespace pircheck::testing {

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

}  // namespace pircheck::testing
