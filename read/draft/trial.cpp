#include "read/draft/trial.hpp"

#include "scheme/model/answers.hpp"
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

void DecodingTrials::eliminate(DemandId want, std::span<const RowId> rows, Column floor) {
  const RandomValues zeros = zero_values(scheme_);
  const std::size_t unwanted = floor + scheme_.wanted_symbols();
  const Demand demand = scheme_.demand(want);
  const std::size_t each = scheme_.length.size() * scheme_.stripe();
  std::map<Symbol, Column> columns;
  echelon_.reset(scheme_.field, unwanted + terms_in(scheme_, rows) * scheme_.stripe(), floor);
  dependent_.clear();
  SparseVector entries;
  for (Column index = 0; index < rows.size(); ++index) {
    const DatabaseId database = scheme_.database_of(rows[index]);
    entries.assign(index < floor ? 1 : 0, {index, 1});
    for (const Term& term : scheme_.row(rows[index])) {
      const Element value = scheme_.evaluate(term.coefficient, zeros);
      if (value == 0 || demand.knows(term.symbol.message)) continue;
      const auto place =
          static_cast<std::size_t>(std::ranges::find(demand.wanted, term.symbol.message) - demand.wanted.begin());
      for_each_share(scheme_, database, term.symbol, [&](Symbol unknown, Element factor) {
        const auto column = place < demand.wanted.size()
                                ? static_cast<Column>(floor + place * each + unknown.position.index())
                                : columns.emplace(unknown, unwanted + columns.size()).first->second;
        entries.push_back({column, scheme_.field.multiply(value, factor)});
      });
    }
    if (insert(entries)) continue;
    for (const Entry entry : echelon_.remainder()) dependent_.insert(entry.column);
  }
}

bool DecodingTrials::decodes(DemandId want, std::span<const RowId> rows) {
  if (rows.size() < scheme_.wanted_symbols()) return false;
  eliminate(want, rows, 0);
  for (const Position position : Length(scheme_.wanted_symbols())) {
    if (!echelon_.is_pivot(static_cast<Column>(position.index()))) return false;
  }
  return true;
}

bool DecodingTrials::decodes(CaseId id) { return decodes(scheme_.at(id).want, listed_rows(scheme_.rows_of(id))); }

// Two recipes for a symbol differ by a dependence among the rows, so a row that is in one recipe and in no dependence
// is in all.
std::optional<std::set<RowId>> DecodingTrials::indispensable_rows(CaseId id) {
  const RowRange rows = scheme_.rows_of(id);
  if (rows.size() < scheme_.wanted_symbols()) return std::nullopt;
  const auto floor = static_cast<Column>(rows.size());
  eliminate(scheme_.at(id).want, listed_rows(rows), floor);
  std::set<RowId> indispensable;
  for (const Position position : Length(scheme_.wanted_symbols())) {
    if (insert(SparseVector{{static_cast<Column>(floor + position.index()), 1}})) return std::nullopt;
    for (const Entry entry : echelon_.remainder()) {
      if (!dependent_.contains(entry.column)) indispensable.insert(rows[entry.column]);
    }
  }
  return indispensable;
}

bool all_cases_decode(const Scheme& scheme) try {
  DecodingTrials trials(scheme);
  for (const CaseId id : scheme.case_ids()) {
    if (!trials.decodes(id)) return false;
  }
  return true;
} catch (const Undecided&) {
  return false;
}

std::vector<RowId> listed_rows(RowRange rows) {
  std::vector<RowId> listed;
  for (const RowId row : rows) listed.push_back(row);
  return listed;
}

}  // namespace pircheck
