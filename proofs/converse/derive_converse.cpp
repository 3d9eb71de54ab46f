// For want k, write P for the messages before k, R for the rest, and Q, A for its queries and answers. S is a window
// of T databases in cyclic order; each database is in T of the N windows.
#include "proofs/converse/derive_converse.hpp"

#include <algorithm>
#include <iterator>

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

  // The steps from here on count so many times.
  void scale(const Rational& factor) { scale_ = factor; }

  // D − H(A | Q) ≥ 0.
  void bound_download() { axiom(Kind::download, 1); }

  // J_{k−1} ≥ H(A_S | P, Q_S), and then as in spread().
  void switch_want(DatabaseId start) {
    const MessageId previous(want_.index() - 1);
    const VariableSet old_view = view(start, previous);
    const VariableSet answer = window(start, want_);
    basic(rest_, minus(model_.queries(previous) | model_.answers(previous), old_view), before_ | old_view);
    privacy(1, before_ | old_view, before_ | view(start, want_));
    privacy(-1, model_.all_messages() | old_view, model_.all_messages() | view(start, want_));
    basic(rest_, model_.queries_behind(answer), before_);
    axiom(Kind::answers, -1, answer);
    spread(answer);
  }

  // For the first want: H(A | W_1, Q) ≥ H(A_S | Q_S) − I(W_1; Q^2, A^2) − I(W, Z; Q), and then as in spread().
  void hide_from_user(DatabaseId start) {
    const MessageId second(1);
    const VariableSet wanted = PirModel::run(0, 1);
    const VariableSet answer = window(start, want_);
    const VariableSet query = model_.queries_behind(answer);
    const VariableSet seen = answer | query;
    const VariableSet other_view = view(start, second);
    const VariableSet other_answers = minus(answers_, answer);
    basic(other_answers, other_answers, answer | wanted | queries_);
    // The other queries say nothing more of A_S.
    basic(minus(model_.stored(), wanted), minus(queries_, query), wanted | seen);
    basic(model_.stored(), query, {});
    basic(answer, answer, model_.stored() | queries_);
    axiom(Kind::answers, -1, answer);
    // The window cannot tell this want from the second, under which W_1 is hidden.
    privacy(1, wanted | seen, wanted | other_view);
    privacy(-1, seen, other_view);
    basic(wanted, minus(model_.queries(second) | model_.answers(second), other_view), other_view);
    spread(answer);
  }

  // Cancels the two informations that hide_from_user() subtracts, and gives H(A | Q) − H(A | W_1, Q) ≥ L − δ.
  void decode_alone() {
    const MessageId second(1);
    const VariableSet wanted = PirModel::run(0, 1);
    axiom(Kind::queries, -1);
    steps_.axioms.push_back({Kind::database_privacy, -scale_, second, {}, {}});
    basic(minus(model_.unwanted(second), wanted), model_.queries(second) | model_.answers(second), wanted);
    axiom(Kind::correctness, 1);
    axiom(Kind::messages, 1, wanted);
  }

  // H(A | P, Q) ≥ J_k + L − δ.
  void decode() {
    const VariableSet wanted = PirModel::run(want_.index(), 1);
    basic(answers_, answers_, model_.all_messages() | queries_);
    axiom(Kind::queries, -1);
    basic(model_.noise(), queries_, model_.all_messages());
    basic(before_, queries_, {});
    axiom(Kind::correctness, 1);
    basic(wanted, before_, queries_ | answers_);
    axiom(Kind::messages, 1, before_ | wanted);
    if (!before_.empty()) axiom(Kind::messages, -1, before_);
  }

  ConverseProof take() { return std::move(steps_); }

 private:
  static VariableSet minus(const VariableSet& set, const VariableSet& removed) {
    VariableSet left;
    std::ranges::set_difference(set, removed, std::back_inserter(left));
    return left;
  }

  // A_S, for the window that starts there.
  [[nodiscard]] VariableSet window(DatabaseId start, MessageId want) const {
    const std::size_t before_end = std::min(model_.collude.size(), model_.databases.size() - start.index());
    return PirModel::run(model_.answer({}, want), model_.collude.size() - before_end) |
           PirModel::run(model_.answer(start, want), before_end);
  }

  [[nodiscard]] VariableSet view(DatabaseId start, MessageId want) const {
    return window(start, want) | model_.queries_behind(window(start, want));
  }

  // H(A_S | P, Q_S) ≥ the sum over n in S of H(A_n | P, Q, A_{1..n−1}), one run of databases at a time. Over all
  // windows the right side is T·H(A | P, Q), which is Han's inequality.
  void spread(const VariableSet& answer) {
    const VariableSet query = model_.queries_behind(answer);
    for (std::size_t first = 0, past = 0; first < answer.size(); first = past) {
      while (past < answer.size() && answer[past] - answer[first] == past - first) ++past;
      const VariableSet done = PirModel::run(answer[0], first);
      const VariableSet earlier = PirModel::run(answers_[0], answer[first] - answers_[0]);
      basic(PirModel::run(answer[first], past - first), minus(queries_, query) | minus(earlier, done),
            before_ | query | done);
    }
  }

  void basic(const VariableSet& a, const VariableSet& b, const VariableSet& given) {
    if (!a.empty() && !b.empty()) steps_.basics.push_back({scale_, a, b, given});
  }

  void axiom(Kind kind, int sign, VariableSet set = {}) {
    steps_.axioms.push_back({kind, sign * scale_, want_, std::move(set), {}});
  }

  void privacy(int sign, VariableSet set, VariableSet other) {
    steps_.axioms.push_back({Kind::privacy, sign * scale_, want_, std::move(set), std::move(other)});
  }

  const PirModel& model_;
  MessageId want_;
  VariableSet before_;
  VariableSet rest_;
  VariableSet queries_;
  VariableSet answers_;
  Rational scale_ = 1;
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
  const Rational share = fraction(model.collude.size(), model.databases.size());
  if (want == MessageId(0)) {
    add_term(statement, model.download(), 1);
    builder.bound_download();
  } else {
    add_information(statement, interference(model, MessageId(want.index() - 1), 1 / share));
    builder.scale(fraction(1, model.collude.size()));
    for (const DatabaseId database : model.databases) builder.switch_want(database);
    builder.scale(1);
  }
  builder.decode();
  return {statement, builder.take(), share.pow(want.index())};
}

Lemma symmetric_lemma(const PirModel& model) {
  const Rational useful = 1 - fraction(model.collude.size(), model.databases.size());
  Form statement{{model.length(), -1}, {model.fano(), 1}};
  add_term(statement, model.download(), useful);
  Builder builder(model, MessageId(0));
  builder.decode_alone();
  builder.scale(useful);
  if (!useful.is_zero()) builder.bound_download();
  builder.scale(fraction(1, model.databases.size()));
  for (const DatabaseId database : model.databases) builder.hide_from_user(database);
  return {statement, builder.take(), useful.is_zero() ? 1 : 1 / useful};
}

ConverseProof derive_converse(const PirModel& model) {
  ConverseProof proof{model, {}, {}, {}};
  const bool single = needs_symmetric_lemma(model);
  for (const MessageId want : single ? MessageCount(1) : model.messages) {
    Lemma lemma = single ? symmetric_lemma(model) : converse_lemma(model, want);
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
