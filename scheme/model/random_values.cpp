#include "scheme/model/random_values.hpp"

#include <fmt/format.h>

#include <set>

#include "base/words.hpp"

namespace pircheck {

std::vector<RandomId> randoms_in(const Scheme& scheme, std::span<const RowId> rows) {
  std::set<RandomId> found;
  for (const RowId row : rows) {
    for (const Term& term : scheme.row(row)) {
      if (term.coefficient.is_constant()) continue;
      for (const auto& [monomial, factor] : scheme.polynomials[term.coefficient.polynomial_index()]) {
        found.insert(monomial.begin(), monomial.end());
      }
    }
  }
  return {found.begin(), found.end()};
}

std::vector<RandomId> randoms_in(const Scheme& scheme, CaseId id, const Group& group) {
  if (!scheme.has_random_coefficients()) return {};
  return randoms_in(scheme, source_rows(scheme, id, group));
}

bool next_values(RandomValues& values, std::span<const RandomId> randoms, Field field) {
  for (const RandomId random : randoms) {
    Element& value = values[random.index()];
    value = field.add(value, 1);
    if (value != 0) return true;
  }
  return false;
}

Scheme without_random(const Scheme& scheme) {
  constexpr std::size_t most_terms = 5'000'000;
  const Group everyone = all_databases(scheme);
  Rational size;
  for (const CaseId id : scheme.case_ids()) {
    const RowRange rows = scheme.rows_of(id);
    size += count_values(scheme, randoms_in(scheme, id, everyone)) *
            (scheme.terms(rows).size() + rows.size() + everyone.size());
  }
  if (size > most_terms) {
    throw Undecided(fmt::format("listing every value of the random elements takes {} terms; the limit is {}",
                                size.brief(20), with_commas(most_terms)));
  }

  Scheme listed{Settings(scheme)};
  listed.random_names.clear();
  for (const CaseId id : scheme.case_ids()) {
    const auto randoms = randoms_in(scheme, id, everyone);
    const Case share{scheme.at(id).want, scheme.at(id).probability / count_values(scheme, randoms)};
    RandomValues values = zero_values(scheme);
    do {
      const View view = view_of(scheme, id, everyone, values);
      listed.cases.push_back(share);
      for (std::size_t member = 0; member < view.members(); ++member) {
        listed.rows.add_rows(view.rows, view.starts[member], view.starts[member + 1]);
        listed.end_query();
      }
      for (const RowId row : scheme.rows_of(id)) listed.typed.copy_row(scheme.typed, row);
    } while (next_values(values, randoms, scheme.field));
  }
  return listed;
}

}  // namespace pircheck
