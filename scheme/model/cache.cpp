#include "scheme/model/cache.hpp"

#include <set>

#include "base/echelon.hpp"

namespace pircheck {

FlatRows<Term> cached_unknowns(const Settings& settings) {
  FlatRows<Term> rows;
  for (std::size_t row = 0; row < settings.cache.size(); ++row) {
    for (std::size_t part = 0; part < settings.stripe(); ++part) {
      for (const auto& [symbol, coefficient] : settings.cache[row])
        rows.push({{symbol.message, Position(symbol.position.index() * settings.stripe() + part)}, coefficient});
      rows.end_row();
    }
  }
  return rows;
}

CacheReduction::CacheReduction(const Settings& settings, const Demand& given) {
  const FlatRows<Term> rows = cached_unknowns(settings);
  std::set<Symbol> open;
  for (const Term& term : rows.entries()) {
    if (!given.wants(term.symbol.message) && !given.knows(term.symbol.message)) open.insert(term.symbol);
  }
  const std::vector<Symbol> unknowns(open.begin(), open.end());
  Echelon echelon;
  echelon.reset(settings.field, unknowns.size());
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
      rest.push_back({unknowns[entry.column], Coefficient(settings.field.negate(entry.value))});
  }
}

}  // namespace pircheck
