#include "proofs/kernel/identities.hpp"

#include "proofs/kernel/forms.hpp"
#include "scheme/model/polynomials.hpp"

namespace pircheck::kernel {

namespace {

using PolynomialSum = std::map<Symbol, Polynomial>;  // of unknowns

void add_weighted(const Scheme& scheme, const HeldRow& row, const Polynomial& weight, PolynomialSum& sum) {
  for (const Term& term : row.terms) {
    Polynomial product;
    add_product(scheme.field, weight, scheme.polynomial(term.coefficient), product);
    for_each_share(scheme, row.database, term.symbol,
                   [&](Symbol unknown, Element factor) { add_reduced(scheme.field, product, factor, sum[unknown]); });
  }
}

}  // namespace

void check_recipe(const Scheme& scheme, DemandId want, const std::vector<HeldRow>& answers,
                  const PolynomialRecipe& recipe) {
  require(recipe.size() == scheme.wanted_symbols(want), "a wanted symbol has no recipe");
  const Demand demand = scheme.demand(want);
  const FlatRows<Term> held = held_unknowns(scheme, demand);
  auto next = recipe.begin();
  for (const MessageSum& item : demand.wanted_items()) {
    for (const Position position : Length(scheme.unknowns_in(item[0].first))) {
      PolynomialSum rest;
      const auto add = [&](Row row, const Polynomial& weight) {
        for (const Term& term : row) add_reduced(scheme.field, weight, term.coefficient.constant(), rest[term.symbol]);
      };
      add(row_at(item, position), {{{}, scheme.field.negate(1)}});
      for (const auto& [answer, weight] : *next++) {
        require(answer < answers.size() + held.size(), "a recipe's answer is out of range");
        answer < answers.size() ? add_weighted(scheme, answers[answer], weight, rest)
                                : add(held[answer - answers.size()], weight);
      }
      require(std::ranges::all_of(
                  rest, [&](const auto& entry) { return entry.second.empty() || demand.knows(entry.first.message); }),
              "a recipe does not give its symbol");
    }
  }
}

void check_absorbed(const Scheme& scheme, const SecrecyQuestion& question, const PolynomialShifts& shifts) {
  std::map<Symbol, std::map<std::size_t, Polynomial>> columns;
  std::size_t index = 0;
  for (const HeldRow& row : question.rows(scheme)) {
    PolynomialSum answer;
    add_weighted(scheme, row, {{{}, 1}}, answer);
    for (const auto& [shared, polynomial] : answer) {
      for (const auto& [unknown, factor] : question.news_in(scheme, {{shared, 1}}))
        add_reduced(scheme.field, polynomial, factor, columns[unknown][index]);
    }
    ++index;
  }
  const Weights none;
  for (auto [unknown, change] : columns) {
    if (!question.hides(scheme, unknown.message)) continue;
    for (const auto& [noise, amount] : shifts.contains(unknown) ? shifts.at(unknown) : none) {
      require(noise < scheme.noise_names.size() && columns.contains(scheme.noise(noise)),
              "a shift is not of the rows' noise");
      for (const auto& [row, value] : columns.at(scheme.noise(noise)))
        add_product(scheme.field, amount, value, change[row]);
    }
    require(std::ranges::all_of(change, [](const auto& entry) { return entry.second.empty(); }),
            "a shift of the noise does not absorb its symbol");
  }
  for (const auto& [unknown, shift] : shifts)
    require(question.hides(scheme, unknown.message) && columns.contains(unknown), "a shift is for no hidden symbol");
}

Scheme split_by_monomial(const Scheme& scheme) {
  Scheme parts{Settings(scheme)};
  parts.cases = scheme.cases;
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId database : scheme.databases) {
      for (const RowId row : scheme.query(id, database)) {
        std::map<Monomial, std::vector<Term>> by_monomial;
        for (const Term& term : scheme.row(row)) {
          Polynomial reduced;
          add_reduced(scheme.field, scheme.polynomial(term.coefficient), 1, reduced);
          for (const auto& [monomial, value] : reduced)
            by_monomial[monomial].push_back({term.symbol, Coefficient(value)});
        }
        for (const auto& [monomial, terms] : by_monomial) parts.rows.add_row(terms);
      }
      parts.end_query();
    }
  }
  return parts;
}

}  // namespace pircheck::kernel
