// For want k, write P for the messages before k, R for the rest, and Q, A for its queries and answers.
#include "proofs/converse/derive_converse.hpp"

namespace pircheck {

namespace {

using namespace kernel;
using Kind = Axiom::Kind;

class Builder {
 public:
  Builder(const PirModel& model, MessageId want)
      : model_(model),
        want_(want),
        before_(PirModel::run(0, want.index())),
        rest_(PirModel::run(want.index(), model.messages.size() - want.index())),
        queries_(model.queries(want)),
        answers_(model.answers(want)) {
    steps_.model = model;
  }

  // D − H(A | Q) ≥ 0.
  void bound_download() { axiom(Kind::download, 1); }

  // J_{k−1} ≥ H(A_n | P, Q, A_{1..n−1}). Summed over n, the right side is H(A | P, Q).
  void switch_want(DatabaseId database) {
    const MessageId previous(want_.index() - 1);
    const VariableSet old_view{model_.query(database, previous), model_.answer(database, previous)};
    const VariableSet query{model_.query(database, want_)};
    const VariableSet answer{model_.answer(database, want_)};
    basic(rest_, minus(model_.queries(previous) | model_.answers(previous), old_view), before_ | old_view);
    axiom(Kind::privacy, 1, before_ | old_view, before_ | query | answer);
    axiom(Kind::privacy, -1, model_.all_messages() | old_view, model_.all_messages() | query | answer);
    basic(rest_, query, before_);
    axiom(Kind::answers, -1, answer);
    basic(answer, minus(queries_, query) | PirModel::run(answers_[0], database.index()), before_ | query);
  }

  // H(A | P, Q) ≥ J_k + L − δ.
  void decode() {
    const VariableSet wanted = PirModel::run(want_.index(), 1);
    basic(answers_, answers_, model_.all_messages() | queries_);
    axiom(Kind::queries, -1);
    basic(before_, queries_, {});
    axiom(Kind::correctness, 1);
    basic(wanted, before_, queries_ | answers_);
    axiom(Kind::messages, 1, before_ | wanted);
    if (!before_.empty()) axiom(Kind::messages, -1, before_);
  }

  ConverseProof take() { return std::move(steps_); }

 private:
  static VariableSet minus(VariableSet set, const VariableSet& removed) {
    for (const Variable variable : removed) std::erase(set, variable);
    return set;
  }

  void basic(const VariableSet& a, const VariableSet& b, const VariableSet& given) {
    if (!a.empty() && !b.empty()) steps_.basics.push_back({1, a, b, given});
  }

  void axiom(Kind kind, int weight, VariableSet set = {}, VariableSet other = {}) {
    steps_.axioms.push_back({kind, weight, want_, std::move(set), std::move(other)});
  }

  const PirModel& model_;
  MessageId want_;
  VariableSet before_;
  VariableSet rest_;
  VariableSet queries_;
  VariableSet answers_;
  ConverseProof steps_;
};

// weight·J_k
Basic interference(const PirModel& model, MessageId want, const Rational& weight) {
  return {weight, PirModel::run(want.number(), model.messages.size() - want.number()),
          model.queries(want) | model.answers(want), PirModel::run(0, want.number())};
}

}  // namespace

Lemma converse_lemma(const PirModel& model, MessageId want) {
  Builder builder(model, want);
  Form statement{{model.length(), -1}, {model.fano(), 1}};
  add_information(statement, interference(model, want, -1));
  if (want == MessageId(0)) {
    add_term(statement, model.download(), 1);
    builder.bound_download();
  } else {
    add_information(statement, interference(model, MessageId(want.index() - 1), model.databases.size()));
    for (const DatabaseId database : model.databases) builder.switch_want(database);
  }
  builder.decode();
  return {statement, builder.take(), 1 / Rational(model.databases.size()).pow(want.index())};
}

ConverseProof derive_converse(const PirModel& model) {
  ConverseProof proof{model, {}, {}, {}};
  for (const MessageId want : model.messages) {
    Lemma lemma = converse_lemma(model, want);
    for (Basic& basic : lemma.steps.basics) {
      basic.weight *= lemma.weight;
      proof.basics.push_back(std::move(basic));
    }
    for (Axiom& axiom : lemma.steps.axioms) {
      axiom.weight *= lemma.weight;
      proof.axioms.push_back(std::move(axiom));
    }
  }
  proof.bound = read_bound(proof);
  return proof;
}

}  // namespace pircheck
