#include "scheme/model/sent_as_rows.hpp"

namespace pircheck {

SentAsRows::SentAsRows(const Scheme& scheme, Rows own) : scheme_(Settings(scheme)), first_(scheme.noise_names.size()) {
  const Sent& sent = scheme.sent;
  scheme_.cases = scheme.cases;
  scheme_.polynomials = scheme.polynomials;
  scheme_.noise_names.insert(scheme_.noise_names.end(), sent.names.begin(), sent.names.end());
  std::map<std::vector<std::pair<EntryId, std::uint32_t>>, Symbol> known;
  std::vector<std::pair<EntryId, std::uint32_t>> shape;
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId database : scheme.databases) {
      const RowRange rows = scheme.query(id, database);
      if (own == Rows::kept || (own == Rows::unless_determined && !sent.determines_rows))
        scheme_.rows.add_rows(scheme.rows, rows.first.index(), rows.past.index());
      shape.clear();
      for (const SentValue& value : scheme.received(id, database)) {
        shape.emplace_back(value.entry, value.text);
        if (value.element != Coefficient(0))
          scheme_.rows.push({scheme.noise(first_ + value.entry.index()), value.element});
      }
      const auto [found, added] = known.try_emplace(shape, scheme.noise(scheme_.noise_names.size()));
      if (added) {
        scheme_.noise_names.emplace_back("entries");
        shapes_.emplace(found->second.message, shape);
      }
      scheme_.rows.push({found->second, Coefficient(1)});
      scheme_.rows.end_row();
      scheme_.end_query();
    }
  }
}

std::vector<SentValue> SentAsRows::values_in(Row row) const {
  std::vector<SentValue> values;
  for (const auto& [entry, text] : shapes_.at(row.back().symbol.message)) {
    const Symbol symbol = scheme_.noise(first_ + entry.index());
    const auto found = std::ranges::lower_bound(row, symbol, {}, &Term::symbol);
    values.push_back({entry, found->symbol == symbol ? found->coefficient : Coefficient(0), text});
  }
  return values;
}

}  // namespace pircheck
