#include "checker/privacy/witness/replay.hpp"

#include <set>

#include "base/echelon.hpp"
#include "checker/privacy/symmetry/affine.hpp"
#include "checker/privacy/witness/matchings.hpp"
#include "checker/privacy/witness/mixings.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

// With affine coefficients, "the query is this one" is a set of linear equations in the random elements.
Rational chance_by_solving(const Scheme& scheme, CaseId id, const Group& group, const View& query) {
  if (view_of(scheme, id, group, zero_values(scheme)).starts != query.starts) return 0;
  const Field field = scheme.field;
  Echelon equations;  // column 0 is the constant
  equations.reset(field, 1 + scheme.random_names.size());
  const std::vector<RowId> rows = source_rows(scheme, id, group);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::map<Symbol, Polynomial> differences;
    for (const Term& term : scheme.row(rows[row])) differences[term.symbol] = scheme.polynomial(term.coefficient);
    for (const Term& term : query.rows[row]) {
      Element& constant = differences[term.symbol][Monomial()];
      constant = field.add(constant, field.negate(term.coefficient.constant()));
    }
    for (const auto& [symbol, difference] : differences) {
      SparseVector equation;
      for (const auto& [monomial, value] : difference) {
        if (value != 0) equation.push_back({static_cast<Column>(monomial.empty() ? 0 : monomial[0].number()), value});
      }
      equations.insert(equation);
    }
  }
  return equations.is_pivot(0) ? 0 : 1 / Rational(field.size()).pow(equations.rank());
}

// The chance that the permutations or the mixing, and the sorting turn `sent` into `query`.
Rational chance_of_becoming(const Scheme& scheme, View sent, View query) {
  if (scheme.mixes()) return chance_of_mixing(scheme, sent, query);
  if (sent.starts != query.starts || sent.rows.entries().size() != query.rows.entries().size()) return 0;
  if (!scheme.permutes()) {
    if (scheme.order == Order::sorted) {
      sent.sort_rows();
      query.sort_rows();
    }
    return sent == query ? 1 : 0;
  }
  Rational chance = count_matchings(sent, query, scheme.order);
  if (chance.is_zero()) return 0;
  std::map<MessageId, std::set<Position>> seen;
  for (const Term& term : sent.rows.entries()) seen[term.symbol.message].insert(term.symbol.position);
  for (const auto& [message, positions] : seen) {
    if (!scheme.is_noise(message)) chance /= falling_factorial(scheme.length.size(), positions.size());
  }
  return chance;
}

}  // namespace

Rational probability_of(const Scheme& scheme, DemandId want, const Group& group, const View& query) {
  const bool solvable =
      scheme.has_random_coefficients() && !scheme.scrambles() && sees_order(scheme, group) && is_affine(scheme, group);
  Rational total;
  for (const CaseId id : scheme.case_ids()) {
    if (scheme.at(id).want != want) continue;
    if (solvable) {
      total += scheme.at(id).probability * chance_by_solving(scheme, id, group, query);
      continue;
    }
    const auto randoms = randoms_in(scheme, id, group);
    RandomValues values = zero_values(scheme);
    Rational chances;
    do {
      chances += chance_of_becoming(scheme, view_of(scheme, id, group, values), query);
    } while (next_values(values, randoms, scheme.field));
    total += scheme.at(id).probability * chances / count_values(scheme, randoms);
  }
  return total;
}

}  // namespace pircheck
