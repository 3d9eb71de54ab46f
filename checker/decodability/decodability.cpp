// The permutations only rename symbols, so they play no part in whether a case decodes.
#include "checker/decodability/decodability.hpp"

#include "checker/decodability/every_value.hpp"
#include "checker/support/parallel.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

// Evaluates every row of the original scheme on the witness, and lists the rows that it touches.
void replay(const Scheme& scheme, DecodingWitness& witness) {
  std::map<Symbol, Element> messages;
  for (const Term& term : witness.nonzero) messages[term.symbol] = term.coefficient.constant();
  ensure(witness.undetermined.message == scheme.at(witness.at).want && messages[witness.undetermined] != 0,
         "a decoding witness does not change the wanted message");
  const Field field = scheme.field;
  for (const RowId row : scheme.rows_of(witness.at)) {
    Element answer = 0;
    bool touched = false;
    for (const Term& term : scheme.row(row)) {
      const auto value = messages.find(term.symbol);
      if (value == messages.end()) continue;
      touched = true;
      answer = field.add(answer, field.multiply(scheme.evaluate(term.coefficient, witness.values), value->second));
    }
    ensure(answer == 0, "a decoding witness changes an answer");
    if (touched) witness.rows.push_back(row);
  }
}

struct Failure {
  RandomValues values;
  Ambiguity ambiguity;  // in the system at those values, if it is known
};

DecodingWitness witness_for(const Scheme& scheme, CaseId id, const Failure& failure, const Deadline& deadline) {
  const RandomValues& values = failure.values;
  SymbolTable table(scheme);
  LinearSystem system;
  build_system(scheme, id, values, table, system);
  Echelon echelon;
  const Ambiguity ambiguity = failure.ambiguity ? failure.ambiguity : find_ambiguity(system, echelon, deadline);
  ensure(ambiguity.has_value(), "a failure to decode does not recur");

  DecodingWitness witness{id, values, {}, {}, {}};
  for (const Entry entry : *ambiguity)
    witness.nonzero.push_back({system.symbols[entry.column], Coefficient(entry.value)});
  std::sort(witness.nonzero.begin(), witness.nonzero.end());
  witness.undetermined = system.symbols[std::min_element(ambiguity->begin(), ambiguity->end())->column];
  replay(scheme, witness);
  return witness;
}

// Z3's model depends on what other threads had asked it, so elimination gives the witness if there is time.
void refute(const Scheme& scheme, CaseId id, const Failure& failure, Decoder method, const Deadline& deadline,
            DecodabilityResult& result) {
  try {
    result.witness = witness_for(scheme, id, method == Decoder::z3 ? Failure{failure.values, {}} : failure, deadline);
  } catch (const Undecided& reason) {
    if (failure.ambiguity) result.witness = witness_for(scheme, id, failure, deadline);
    result.note = reason.what();
  }
  if (result.witness) result.verdict = Verdict::fail;
}

// What is known of a range of cases.
struct Findings {
  std::size_t decoded = 0;
  std::size_t components = 0;
  std::map<CaseId, Failure> failures;
  std::map<CaseId, std::string> undecided;
};

Findings decide_cases(const Scheme& scheme, IdRange<CaseId> ids, Decider decider, const Deadline& deadline) {
  Findings found;
  SymbolTable table(scheme);
  LinearSystem system;
  for (const CaseId id : ids) {
    try {
      deadline.check();
      std::optional<Failure> failing;
      if (scheme.has_random_coefficients()) {
        if (auto values = find_failing_values(scheme, id, decider, table)) failing = {*values, {}};
      } else {
        build_system(scheme, id, {}, table, system);
        if (Ambiguity ambiguity = decider.decide(system)) failing = {{}, std::move(ambiguity)};
      }
      if (!failing) ++found.decoded;
      if (failing && found.failures.empty()) found.failures.emplace(id, *failing);
    } catch (const Undecided& reason) {
      if (found.undecided.empty()) found.undecided.emplace(id, reason.what());
      if (deadline.passed()) break;
    }
  }
  found.components = decider.components();
  return found;
}

}  // namespace

DecodabilityResult check_decodability(const Scheme& scheme, Decoder method, const Deadline& deadline) {
  Z3Answers answers(method == Decoder::both, deadline);
  Findings all;
  std::mutex mutex;
  parallel_ranges(scheme.cases.size(), [&](std::size_t first, std::size_t past) {
    Findings found = decide_cases(scheme, {CaseId(first), CaseId(past)}, Decider(method, answers, deadline), deadline);
    const std::lock_guard lock(mutex);
    all.decoded += found.decoded;
    all.components += found.components;
    all.failures.merge(found.failures);
    all.undecided.merge(found.undecided);
  });

  DecodabilityResult result;
  if (answers.withdrawn()) {
    result.note =
        "Z3 was left out: it gave up, or the components are too large or too varied for it (--decoder z3 insists)";
  } else if (method != Decoder::linear) {
    result.methods.emplace_back("z3");
    result.components = all.components;
    result.distinct_components = answers.size();
  }
  if (method != Decoder::z3) result.methods.emplace_back("linear");

  if (!all.failures.empty()) {
    refute(scheme, all.failures.begin()->first, all.failures.begin()->second, method, deadline, result);
  } else if (!all.undecided.empty()) {
    result.note = all.undecided.begin()->second;
  } else {
    ensure(all.decoded == scheme.cases.size(), "a case was not checked for decodability");
    result.verdict = Verdict::pass;
  }
  return result;
}

Recipe find_recipe(const Scheme& scheme, CaseId id, const RandomValues& values, const Deadline& deadline) {
  SymbolTable table(scheme);
  LinearSystem system;
  build_system(scheme, id, values, table, system);
  const auto combinations = find_combinations(system, deadline);
  ensure(combinations && combinations->size() == scheme.length.size(), "a case that passed has no recipe");
  Recipe recipe;
  for (std::size_t symbol = 0; symbol < combinations->size(); ++symbol) {
    for (const Entry entry : (*combinations)[symbol]) recipe.push({entry.column, entry.value});
    recipe.end_row();
  }
  return recipe;
}

}  // namespace pircheck
