#include "scheme/read/draft/trial.hpp"

#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

std::size_t terms_in(const Scheme& scheme, std::span<const RowId> rows) {
  std::size_t terms = 0;
  for (const RowId row : rows) terms += scheme.row(row).size();
  return terms;
}

}  // namespace

DecodingTrials::DecodingTrials(const Scheme& scheme)
    : scheme_(scheme), budget_(2'000'000 + 200 * scheme.rows.entries().size()) {}

std::optional<Column> DecodingTrials::insert(std::span<const Entry> row) {
  if (echelon_.work() > budget_) throw Undecided("the table is too large to try each reading");
  return echelon_.insert(row);
}

void DecodingTrials::eliminate(MessageId want, std::span<const RowId> rows, Column floor) {
  const RandomValues zeros = zero_values(scheme_);
  const std::size_t unwanted = floor + scheme_.length.size();
  std::map<Symbol, Column> columns;
  echelon_.reset(scheme_.field, unwanted + terms_in(scheme_, rows), floor);
  dependent_.clear();
  SparseVector entries;
  for (Column index = 0; index < rows.size(); ++index) {
    entries.assign(index < floor ? 1 : 0, {index, 1});
    for (const Term& term : scheme_.row(rows[index])) {
      const Element value = scheme_.evaluate(term.coefficient, zeros);
      const auto column = term.symbol.message == want
                              ? static_cast<Column>(floor + term.symbol.position.index())
                              : columns.emplace(term.symbol, unwanted + columns.size()).first->second;
      if (value != 0) entries.push_back({column, value});
    }
    if (insert(entries)) continue;
    for (const Entry entry : echelon_.remainder()) dependent_.insert(entry.column);
  }
}

bool DecodingTrials::decodes(MessageId want, std::span<const RowId> rows) {
  if (rows.size() < scheme_.length.size()) return false;
  eliminate(want, rows, 0);
  for (const Position position : scheme_.length) {
    if (!echelon_.is_pivot(static_cast<Column>(position.index()))) return false;
  }
  return true;
}

bool DecodingTrials::decodes(CaseId id) { return decodes(scheme_.at(id).want, listed_rows(scheme_.rows_of(id))); }

// Two recipes for a symbol differ by a dependence among the rows, so a row that is in one recipe and in no dependence
// is in all.
std::optional<std::set<RowId>> DecodingTrials::indispensable_rows(CaseId id) {
  const RowRange rows = scheme_.rows_of(id);
  if (rows.size() < scheme_.length.size()) return std::nullopt;
  const auto floor = static_cast<Column>(rows.size());
  eliminate(scheme_.at(id).want, listed_rows(rows), floor);
  std::set<RowId> indispensable;
  for (const Position position : scheme_.length) {
    if (insert(SparseVector{{static_cast<Column>(floor + position.index()), 1}})) return std::nullopt;
    for (const Entry entry : echelon_.remainder()) {
      if (!dependent_.contains(entry.column)) indispensable.insert(rows[entry.column]);
    }
  }
  return indispensable;
}

std::vector<RowId> listed_rows(RowRange rows) {
  std::vector<RowId> listed;
  for (const RowId row : rows) listed.push_back(row);
  return listed;
}

}  // namespace pircheck
