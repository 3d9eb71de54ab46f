#include "scheme/model/random_values.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

void note_randoms(const Scheme& scheme, Coefficient coefficient, std::vector<RandomId>& found) {
  if (coefficient.is_constant()) return;
  for (const auto& [monomial, factor] : scheme.polynomials[coefficient.polynomial_index()])
    found.insert(found.end(), monomial.begin(), monomial.end());
}

std::vector<RandomId> each_once(std::vector<RandomId> randoms) {
  std::sort(randoms.begin(), randoms.end());
  randoms.erase(std::unique(randoms.begin(), randoms.end()), randoms.end());
  return randoms;
}

std::span<const SentValue> all_received(const Scheme& scheme, CaseId id) {
  if (!scheme.sent.is_given()) return {};
  return scheme.sent.values.entries(id.index() * scheme.databases.size(), id.number() * scheme.databases.size());
}

std::vector<RandomId> randoms_drawn(const Scheme& scheme, CaseId id) {
  std::vector<RandomId> found;
  for (const Term& term : scheme.terms(scheme.rows_of(id))) note_randoms(scheme, term.coefficient, found);
  for (const SentValue& value : all_received(scheme, id)) note_randoms(scheme, value.element, found);
  return each_once(std::move(found));
}

}  // namespace

std::vector<RandomId> randoms_in(const Scheme& scheme, std::span<const RowId> rows) {
  std::vector<RandomId> found;
  for (const RowId row : rows) {
    for (const Term& term : scheme.row(row)) note_randoms(scheme, term.coefficient, found);
  }
  return each_once(std::move(found));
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

Rational listed_size(const Scheme& scheme) {
  Rational size;
  for (const CaseId id : scheme.case_ids()) {
    const RowRange rows = scheme.rows_of(id);
    size += count_values(scheme, randoms_drawn(scheme, id)) *
            (scheme.terms(rows).size() + rows.size() + scheme.databases.size() + all_received(scheme, id).size());
  }
  return size;
}

Scheme without_random(const Scheme& scheme) {
  if (const Rational size = listed_size(scheme); size > most_listed_terms) {
    throw Undecided(fmt::format("listing every value of the random elements takes {} terms; the limit is {}",
                                size.brief(20), with_commas(most_listed_terms)));
  }

  const Group everyone = all_databases(scheme);
  Scheme listed{Settings(scheme)};
  listed.random_names.clear();
  listed.sent = scheme.sent.without_values();
  for (const CaseId id : scheme.case_ids()) {
    const auto randoms = randoms_drawn(scheme, id);
    const Case share{scheme.at(id).want, scheme.at(id).probability / count_values(scheme, randoms)};
    RandomValues values = zero_values(scheme);
    do {
      const View view = view_of(scheme, id, everyone, values);
      listed.cases.push_back(share);
      for (const DatabaseId database : everyone) {
        listed.rows.add_rows(view.rows, view.starts[database.index()], view.starts[database.number()]);
        listed.end_query();
        if (!scheme.sent.is_given()) continue;
        for (const auto& [entry, element, text] : scheme.received(id, database))
          listed.sent.values.push({entry, Coefficient(scheme.evaluate(element, values)), text});
        listed.sent.values.end_row();
      }
      for (const RowId row : scheme.rows_of(id)) listed.typed.copy_row(scheme.typed, row);
    } while (next_values(values, randoms, scheme.field));
  }
  return listed;
}

}  // namespace pircheck
