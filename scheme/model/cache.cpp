#include "scheme/model/cache.hpp"

#include <set>

#include "base/echelon.hpp"

namespace pircheck {

namespace {

void add_sums(const Problem& problem, const std::vector<MessageSum>& sums, FlatRows<Term>& rows) {
  for (const MessageSum& sum : sums) {
    for (const Position position : Length(problem.unknowns_in(sum[0].first))) rows.add_row(row_at(sum, position));
  }
}

}  // namespace

FlatRows<Term> held_unknowns(const Problem& problem, const Demand& demand) {
  FlatRows<Term> rows;
  for (std::size_t row = 0; row < problem.cache.size(); ++row) {
    for (std::size_t part = 0; part < problem.stripe(); ++part) {
      for (const auto& [symbol, coefficient] : problem.cache[row])
        rows.push({{symbol.message, Position(symbol.position.index() * problem.stripe() + part)}, coefficient});
      rows.end_row();
    }
  }
  add_sums(problem, demand.known_sums, rows);
  return rows;
}

CacheReduction::CacheReduction(const Problem& problem, const Demand& given) {
  FlatRows<Term> rows = held_unknowns(problem, given);
  add_sums(problem, given.wanted_sums, rows);
  std::set<Symbol> open;
  for (const Term& term : rows.entries()) {
    if (!given.wants(term.symbol.message) && !given.knows(term.symbol.message)) open.insert(term.symbol);
  }
  const std::vector<Symbol> unknowns(open.begin(), open.end());
  Echelon echelon;
  echelon.reset(problem.field, unknowns.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    SparseVector entries;
    for (const auto& [unknown, coefficient] : rows[row]) {
      const auto column = static_cast<Column>(std::ranges::lower_bound(unknowns, unknown) - unknowns.begin());
      if (open.contains(unknown)) entries.push_back({column, coefficient.constant()});
    }
    echelon.insert(entries);
  }
  const FlatRows<Entry> form = echelon.reduced(static_cast<Column>(unknowns.size()));
  for (std::size_t row = 0; row < form.size(); ++row) {
    std::vector<Term>& rest = replaced_[unknowns[form[row].back().column]];
    for (const Entry entry : form[row].first(form[row].size() - 1))
      rest.push_back({unknowns[entry.column], Coefficient(problem.field.negate(entry.value))});
  }
}

}  // namespace pircheck
