// Permuting and mixing only change the basis of each message, so they play no part in whether a case decodes.
#include "checker/decodability/decodability.hpp"

#include "checker/decodability/settle.hpp"
#include "scheme/model/answers.hpp"

namespace pircheck {

namespace {

// Returns where each of the question's rows stands among the answers. Those without a wanted symbol come first: they
// then cancel interference as soon as it is met, and elimination stays sparse.
std::vector<std::uint32_t> pose_decoding(const Scheme& scheme, CaseId id, const Group& responders, SymbolTable& table,
                                         Question& question) {
  const Demand demand = scheme.demand(scheme.at(id).want);
  const FlatRows<Term> cached = cached_unknowns(scheme);
  // With fewer terms than wanted symbols, one of the first few is absent, and that settles the matter.
  const std::size_t enough = scheme.terms(scheme.rows_of(id)).size() * scheme.stripe() + cached.entries().size() + 1;
  table.clear();
  for (const MessageId message : demand.wanted) {
    for (Position position; position.index() < scheme.unknowns_in(message) && table.size() < enough; ++position)
      table.number({message, position});
  }
  question.wanted = static_cast<Column>(table.size());
  question.rows.clear();
  const std::vector<HeldRow> answers = answers_of(scheme, id, responders);
  std::vector<std::uint32_t> order;
  for (std::size_t row = 0; row < cached.size(); ++row) {
    order.push_back(static_cast<std::uint32_t>(answers.size() + row));
    for (const Term& term : cached[row]) {
      if (!demand.knows(term.symbol.message)) question.rows.push({table.number(term.symbol), term.coefficient});
    }
    question.rows.end_row();
  }
  for (const bool with_wanted : {false, true}) {
    for (std::uint32_t index = 0; index < answers.size(); ++index) {
      const HeldRow& row = answers[index];
      if (std::ranges::any_of(row.terms, [&](const Term& term) { return demand.wants(term.symbol.message); }) !=
          with_wanted)
        continue;
      order.push_back(index);
      for (const Term& term : row.terms) {
        if (demand.knows(term.symbol.message)) continue;
        for_each_share(scheme, row.database, term.symbol, [&](Symbol unknown, Element factor) {
          question.rows.push({table.number(unknown), term.coefficient, factor});
        });
      }
      question.rows.end_row();
    }
  }
  question.symbols = table.symbols();
  return order;
}

// Evaluates the responders' rows of the original scheme on the witness, and lists those that it touches.
void replay(const Scheme& scheme, DecodingWitness& witness) {
  const Demand demand = scheme.demand(scheme.at(witness.at).want);
  Combination unknowns;
  for (const Term& term : witness.nonzero) {
    ensure(!demand.knows(term.symbol.message), "a decoding witness changes a known message");
    unknowns[term.symbol] = term.coefficient.constant();
  }
  ensure(demand.wants(witness.undetermined.message) && unknowns[witness.undetermined] != 0,
         "a decoding witness does not change a wanted message");
  const Field field = scheme.field;
  for (const std::vector<Term>& row : cached_unknowns(scheme).nested()) {
    Element held = 0;
    for (const Term& term : row) {
      if (unknowns.contains(term.symbol))
        held = field.add(held, field.multiply(term.coefficient.constant(), unknowns[term.symbol]));
    }
    ensure(held == 0, "a decoding witness changes the cache");
  }
  for (const HeldRow& row : answers_of(scheme, witness.at, witness.responders)) {
    Element answer = 0;
    bool touched = false;
    for (const Term& term : row.terms) {
      for_each_share(scheme, row.database, term.symbol, [&](Symbol unknown, Element factor) {
        const auto value = unknowns.find(unknown);
        if (value == unknowns.end()) return;
        touched = true;
        answer = field.add(answer, field.multiply(scheme.evaluate(term.coefficient, witness.values),
                                                  field.multiply(factor, value->second)));
      });
    }
    ensure(answer == 0, "a decoding witness changes an answer");
    if (touched) witness.rows.push_back(scheme.query(witness.at, row.database)[row.place]);
  }
}

// The rows are then the system as they stand.
bool is_plain(const Scheme& scheme) { return scheme.is_basic() && !scheme.has_random_coefficients(); }

}  // namespace

DecodabilityResult check_decodability(const Scheme& scheme, Decoder method, const Deadline& deadline) {
  DecodabilityResult result;
  std::vector<Group> groups;
  try {
    groups = groups_of(scheme.databases, scheme.responders());
  } catch (const Undecided& reason) {
    result.note = reason.what();
    return result;
  }
  result.groups = groups.size();
  const Pose pose = [&scheme, groups, plain = is_plain(scheme)](std::size_t index, SymbolTable& table,
                                                                Question& question, LinearSystem& system) {
    const CaseId id(index / groups.size());
    if (plain) {
      build_system(scheme, id, {}, table, system);
      return Posed::as_system;
    }
    pose_decoding(scheme, id, groups[index % groups.size()], table, question);
    return Posed::as_question;
  };
  if (auto found = settle(scheme, scheme.cases.size() * groups.size(), pose, method, deadline, result)) {
    const Symbol undetermined = found->nonzero.at(0).symbol;
    std::sort(found->nonzero.begin(), found->nonzero.end());
    result.witness = {CaseId(found->index / groups.size()),
                      groups[found->index % groups.size()],
                      found->values,
                      found->nonzero,
                      undetermined,
                      {}};
    replay(scheme, *result.witness);
  }
  return result;
}

DecodabilityResult confirmed_decodability(const Scheme& scheme) {
  DecodabilityResult result = check_decodability(scheme, Decoder::both);
  auto budget = OpinionBudget::for_terms(scheme.rows.entries().size());
  result.confirm(budget);
  return result;
}

Recipe find_recipe(const Scheme& scheme, CaseId id, const Group& responders, const RandomValues& values,
                   const Deadline& deadline) {
  SymbolTable table(scheme);
  LinearSystem system;
  std::vector<std::uint32_t> order;
  if (scheme.is_basic()) {
    build_system(scheme, id, values, table, system);
  } else {
    Question question;
    order = pose_decoding(scheme, id, responders, table, question);
    evaluate(scheme, question, values, system);
  }
  const auto combinations = find_combinations(system, deadline);
  ensure(combinations && combinations->size() == scheme.wanted_symbols(scheme.at(id).want),
         "a case that passed has no recipe");
  Recipe recipe;
  for (std::size_t symbol = 0; symbol < combinations->size(); ++symbol) {
    for (const Entry entry : (*combinations)[symbol])
      recipe.push({order.empty() ? entry.column : order[entry.column], entry.value});
    recipe.end_row();
  }
  return recipe;
}

}  // namespace pircheck
