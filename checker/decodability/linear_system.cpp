// Unwanted columns are the highest, so elimination clears them first. The rows that are left with a wanted pivot
// hold only wanted symbols, and the system decodes exactly when every wanted column is a pivot.
#include "checker/decodability/linear_system.hpp"

#include "checker/support/eliminate.hpp"

namespace pircheck {

void build_system(const Scheme& scheme, CaseId id, const RandomValues& values, SymbolTable& table,
                  LinearSystem& system) {
  const RowRange rows = scheme.rows_of(id);
  const std::size_t terms = scheme.terms(rows).size();
  // With fewer terms than L, one of the first terms+1 symbols is absent, and that settles the matter.
  const Length wanted(std::min(scheme.length.size(), terms + 1));
  table.clear();
  for (const Position position : wanted) table.number({wanted_in(scheme.at(id).want), position});
  system.field = scheme.field;
  system.wanted = static_cast<Column>(wanted.size());
  system.rows.clear();
  system.rows.reserve(rows.size(), terms);
  for (const RowId row : rows) {
    for (const Term& term : scheme.row(row)) {
      const Coefficient coefficient = term.coefficient;
      const Element value = coefficient.is_constant() ? coefficient.constant() : scheme.evaluate(coefficient, values);
      if (value != 0) system.rows.push({table.number(term.symbol), value});
    }
    system.rows.end_row();
  }
  system.symbols = table.symbols();
}

Ambiguity find_ambiguity(const LinearSystem& system, Echelon& echelon, const Deadline& deadline) {
  const Field field = system.field;
  eliminate(field, system.rows, static_cast<Column>(system.symbols.size()), echelon, deadline);
  Column free = 0;
  while (free < system.wanted && echelon.is_pivot(free)) ++free;
  if (free == system.wanted) return std::nullopt;

  // Set that column to 1 and the other free ones to 0; each pivot then follows from the columns below it.
  std::vector<Element> values(system.symbols.size());
  values[free] = 1;
  SparseVector ambiguity{{free, 1}};
  for (Column column = free + 1; column < values.size(); ++column) {
    if (!echelon.is_pivot(column)) continue;
    Element sum = 0;
    for (const Entry entry : echelon.pivot_row(column)) {
      sum = field.add(sum, field.multiply(entry.value, values[entry.column]));
    }
    values[column] = field.negate(sum);
    if (sum != 0) ambiguity.push_back({column, values[column]});
  }
  return ambiguity;
}

std::optional<FlatRows<Entry>> find_combinations(const LinearSystem& system, const Deadline& deadline) {
  // Each row gets an extra column of its own below all others, which records where it goes.
  const auto shift = static_cast<Column>(system.rows.size());
  FlatRows<Entry> tagged;
  for (Column row = 0; row < shift; ++row) {
    tagged.push({row, 1});
    for (const Entry entry : system.rows[row]) tagged.push({shift + entry.column, entry.value});
    tagged.end_row();
  }
  Echelon echelon;
  const FlatRows<Entry> solved = reduced_form(system.field, tagged, shift + static_cast<Column>(system.symbols.size()),
                                              shift, shift + system.wanted, echelon, deadline);
  if (solved.size() != system.wanted) return std::nullopt;
  FlatRows<Entry> combinations;
  for (std::size_t row = 0; row < solved.size(); ++row) combinations.add_row(solved[row].first(solved[row].size() - 1));
  return combinations;
}

}  // namespace pircheck
