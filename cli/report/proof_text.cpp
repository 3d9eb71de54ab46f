#include "cli/report/proof_text.hpp"

#include <fmt/format.h>

#include <functional>
#include <set>

#include "base/words.hpp"
#include "cli/io/terminal.hpp"

namespace pircheck::cli {

namespace {

using namespace kernel;
using SpellSet = std::function<std::string(const VariableSet&)>;

constexpr std::size_t most_lines = 64;

Step step_of(const Basic& basic, const SpellSet& set) {
  const std::string given = basic.given.empty() ? "" : "|" + set(basic.given);
  const std::string measure = basic.a == basic.b ? fmt::format("H({}{})", set(basic.a), given)
                                                 : fmt::format("I({};{}{})", set(basic.a), set(basic.b), given);
  return {basic.weight, measure + " >= 0", "basic"};
}

Step step_of(const Axiom& axiom, const PirModel& model) {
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

std::string steps_text(const std::vector<Step>& steps) {
  std::vector<Columns::Cells> rows;
  for (const Step& step : steps) {
    if (rows.size() < most_lines)
      rows.push_back({"  ", (step.weight.sign() > 0 ? "+" : "") + step.weight.str(), step.statement, step.reason});
  }
  return table_of(rows) + (steps.size() > most_lines ? fmt::format("    and {} more, which --json lists\n",
                                                                   with_commas(steps.size() - most_lines))
                                                     : "");
}

// Positive terms first, and the constant last.
std::string spell_form(const Form& form, const std::vector<std::string>& variables) {
  std::vector<std::pair<Rational, std::string>> parts;
  for (const int sign : {1, -1}) {
    for (const auto& [set, coefficient] : form) {
      if (!set.empty() && coefficient.sign() == sign)
        parts.emplace_back(coefficient, "H(" + spell(set, variables) + ")");
    }
  }
  if (form.contains({})) parts.emplace_back(form.at({}), "");
  return spell_sum(parts);
}

std::string proof_text(const Problem& problem, const InequalityProof& proof) {
  const std::vector<Step> steps = steps_of(problem, proof);
  if (steps.empty() && proof.symmetries.empty()) return "  Both sides expand to the same joint entropies.\n";
  std::string text =
      fmt::format("  {} >= 0 is the sum of\n{}", spell_form(proof.claim, proof.variables), steps_text(steps));
  if (proof.symmetries.empty()) return text;
  const auto cycles = spell_each(proof.symmetries,
                                 [&](const Permutation& symmetry) { return spell_cycles(symmetry, proof.variables); });
  return text + "  averaged over the symmetries of the problem, which these generate: " + join(cycles, ", ") + "\n";
}

std::string counterexample_text(const Problem& problem, const Relation& link, const SetFunction& function) {
  std::set<Mask> shown;
  for (Mask set = 1; set < function.size() && function.size() <= most_lines; ++set) shown.insert(set);
  for (const auto& [set, coefficient] : link.form) {
    if (!set.empty() && shown.size() < most_lines) shown.insert(mask_of(set));
  }
  std::vector<Mask> sets(shown.begin(), shown.end());
  std::ranges::stable_sort(sets, {}, [](Mask set) { return std::popcount(set); });
  std::vector<Columns::Cells> rows;
  for (const Mask set : sets) {
    if (rows.empty() || rows.back().size() > 4) rows.push_back({"  "});
    rows.back().push_back(fmt::format("H({}) = {}", spell(set_of(set), problem.variables), function[set].str()));
  }
  return fmt::format("  This polymatroid obeys Shannon's inequalities{} and misses the claim by {}:\n{}{}",
                     problem.constraints.empty() ? "" : " and the constraints,",
                     evaluate(link.form, function).abs().str(), table_of(rows),
                     shown.size() + 1 < function.size() ? "    --json lists every set\n" : "");
}

std::string lemma_text(const Lemma& lemma) {
  const PirModel& model = lemma.steps.model;
  ensure(sum_of(lemma.steps) == lemma.statement, "a lemma's steps do not add up to it");
  std::vector<Step> steps;
  for (const Basic& basic : lemma.steps.basics)
    steps.push_back(step_of(basic, [&](const VariableSet& set) { return model.spell(set); }));
  for (const Axiom& axiom : lemma.steps.axioms) steps.push_back(step_of(axiom, model));
  return steps_text(steps);
}

}  // namespace

std::vector<Step> steps_of(const Problem& problem, const InequalityProof& proof) {
  std::vector<Step> steps;
  for (const Basic& basic : proof.basics)
    steps.push_back(step_of(basic, [&](const VariableSet& set) { return spell(set, proof.variables); }));
  for (std::size_t index = 0; index < proof.constraints.size(); ++index) {
    const Constraint& constraint = proof.constraints[index];
    if (constraint.weight.is_zero()) continue;
    steps.push_back({constraint.weight,
                     spell_form(constraint.form, proof.variables) + (constraint.equality ? " = 0" : " >= 0"),
                     "given " + problem.constraints.at(index).text});
  }
  if (!proof.slack.is_zero()) steps.push_back({proof.slack, "1 >= 0", "arithmetic"});
  return steps;
}

std::string spell_cycles(const Permutation& symmetry, const std::vector<std::string>& variables) {
  std::string text;
  std::vector<bool> seen(symmetry.size());
  for (Variable start = 0; start < symmetry.size(); ++start) {
    std::vector<std::string> cycle;
    for (Variable variable = start; !seen[variable]; variable = symmetry[variable]) {
      seen[variable] = true;
      cycle.push_back(variables[variable]);
    }
    if (cycle.size() > 1) text += "(" + join(cycle, " ") + ")";
  }
  return text;
}

std::string prove_text(const Problem& problem, const ProverResult& result) {
  if (result.contradiction)
    return "The constraints contradict each other:\n" + proof_text(problem, *result.contradiction);
  const bool chain = problem.claims.size() > 1;
  std::string text;
  for (std::size_t index = 0; index < result.links.size(); ++index) {
    const LinkResult& link = result.links[index];
    text += (chain ? fmt::format("link {}: ", index + 1) : "") + problem.claims[index].text + "\n";
    const bool identity = problem.claims[index].form.empty();
    for (const InequalityProof& proof :
         std::span(link.proofs).first(std::min(link.proofs.size(), identity ? 1 : SIZE_MAX)))
      text += proof_text(problem, proof);
    if (link.counterexample) text += counterexample_text(problem, problem.claims[index], *link.counterexample);
  }
  const std::string subject = chain ? fmt::format("link {} of {}, {},", result.links.size(), problem.claims.size(),
                                                  problem.claims[result.links.size() - 1].text)
                                    : "the claim";
  const char* grounds =
      problem.constraints.empty() ? "Shannon's inequalities" : "Shannon's inequalities and the constraints";
  text += coloured(result.verdict) + ": ";
  if (result.verdict == Verdict::pass)
    return text + fmt::format("{} proved from {}\n", chain ? "every link is" : "the claim is", grounds);
  if (result.verdict == Verdict::fail) return text + fmt::format("{} is not implied by {}\n", subject, grounds);
  return text + fmt::format("{} is not decided: {}\n", subject, result.links.back().note);
}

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

}  // namespace pircheck::cli
