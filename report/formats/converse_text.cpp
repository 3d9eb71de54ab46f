#include "report/formats/converse_text.hpp"

#include <fmt/format.h>

#include "base/errors.hpp"
#include "report/formats/steps.hpp"

namespace pircheck {

namespace {

using namespace kernel;

Step axiom_step(const Axiom& axiom, const PirModel& model) {
  const std::string stored = model.spell(model.stored());
  const std::string queries = model.spell(model.queries(axiom.want));
  const std::string answers = model.spell(model.answers(axiom.want));
  const std::string set = model.spell(axiom.set);
  const auto step = [&](const std::string& statement, const char* reason) {
    return Step{axiom.weight, statement, reason};
  };
  switch (axiom.kind) {
    case Axiom::Kind::messages:
      return step(fmt::format("H({}) - {} = 0", set, spell_sum({{axiom.set.size(), "L"}})), "independent messages");
    case Axiom::Kind::queries:
      return step(fmt::format("I({};{}) = 0", stored, queries), model.symmetric
                                                                    ? "queries are independent of messages and noise"
                                                                    : "queries are independent of the messages");
    case Axiom::Kind::answers:
      return step(fmt::format("H({}|{},{}) = 0", set, stored, model.spell(model.queries_behind(axiom.set))),
                  "answers are determined");
    case Axiom::Kind::privacy:
      return step(fmt::format("H({}) - H({}) = 0", set, model.spell(axiom.other)), "privacy");
    case Axiom::Kind::correctness:
      return step(fmt::format("delta - H(W{}|{},{}) >= 0", axiom.want.number(), queries, answers), "correctness");
    case Axiom::Kind::database_privacy:
      return step(fmt::format("I({};{},{}) = 0", model.spell(model.unwanted(axiom.want)), queries, answers),
                  "database privacy");
    case Axiom::Kind::download:
      break;
  }
  return step(fmt::format("D - H({}|{}) >= 0", answers, queries), "download");
}

std::string lemma_text(const Lemma& lemma) {
  const PirModel& model = lemma.steps.model;
  ensure(sum_of(lemma.steps) == lemma.statement, "a lemma's steps do not add up to it");
  std::vector<Step> steps;
  for (const Basic& basic : lemma.steps.basics)
    steps.push_back(step_of(basic, [&](const VariableSet& set) { return model.spell(set); }));
  for (const Axiom& axiom : lemma.steps.axioms) steps.push_back(axiom_step(axiom, model));
  return steps_text(steps);
}

}  // namespace

std::string converse_steps_text(const PirModel& model) {
  std::string text = "Qn^k and An^k are database n's query and answer when message k is wanted; a:b is a range.\n";
  const Rational share = fraction(model.collude.size(), model.databases.size());
  if (model.symmetric) text += "Z is the noise that the databases share.\n";
  if (needs_symmetric_lemma(model)) {
    return text + fmt::format("\n{} - (L - delta) >= 0 is the sum of\n{}\n", spell_sum({{1 - share, "D"}}),
                              lemma_text(symmetric_lemma(model)));
  }
  text += "Jk is the interference I(Wk+1:K; Q1:N^k, A1:N^k | W1:k), which is 0 for k = K.\n";
  std::vector<std::pair<Rational, std::string>> sum;
  for (const MessageId want : model.messages) {
    const Lemma lemma = converse_lemma(model, want);
    const bool first = want == MessageId(0);
    text += fmt::format("\n({}) Lemma {}: {} - J{} - (L - delta) >= 0 is the sum of\n{}", want.number(), first ? 5 : 6,
                        first ? "D" : spell_sum({{1 / share, fmt::format("J{}", want.index())}}), want.number(),
                        lemma_text(lemma));
    sum.emplace_back(lemma.weight, fmt::format("({})", want.number()));
  }
  return text + fmt::format("\nEvery J cancels in {}.\n\n", spell_sum(sum));
}

}  // namespace pircheck
