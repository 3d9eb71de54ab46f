#include "read/draft/trial.hpp"

#include <utility>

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

bool DecodingTrials::has_enough(DemandId want, std::size_t rows) const {
  return rows + held_unknowns(scheme_, scheme_.demand(want)).size() >= scheme_.wanted_symbols(want);
}

void DecodingTrials::eliminate(DemandId want, std::span<const RowId> rows, Column floor) {
  const RandomValues zeros = zero_values(scheme_);
  const std::size_t unwanted = floor + scheme_.wanted_symbols(want);
  const Demand demand = scheme_.demand(want);
  std::map<MessageId, std::size_t> starts;
  std::size_t next = floor;
  for (const MessageId message : demand.wanted)
    starts[message] = std::exchange(next, next + scheme_.unknowns_in(message));
  // Each symbol of a wanted sum has a column, and a row that says what it is.
  FlatRows<Term> held = held_unknowns(scheme_, demand);
  const std::size_t first_sum = held.size();
  for (const MessageSum& sum : demand.wanted_sums) {
    for (const Position position : Length(scheme_.unknowns_in(sum[0].first))) held.add_row(row_at(sum, position));
  }
  std::map<Symbol, Column> columns;
  const auto column_of = [&](Symbol unknown) {
    return demand.wants(unknown.message) ? static_cast<Column>(starts[unknown.message] + unknown.position.index())
                                         : columns.emplace(unknown, unwanted + columns.size()).first->second;
  };
  echelon_.reset(scheme_.field, unwanted + terms_in(scheme_, rows) * scheme_.stripe() + held.entries().size(), floor);
  dependent_.clear();
  SparseVector entries;
  for (std::size_t row = 0; row < held.size(); ++row) {
    entries.clear();
    if (row >= first_sum) entries.push_back({static_cast<Column>(next++), 1});
    for (const Term& term : held[row]) {
      if (!demand.knows(term.symbol.message)) entries.push_back({column_of(term.symbol), term.coefficient.constant()});
    }
    insert(entries);
  }
  for (Column index = 0; index < rows.size(); ++index) {
    const DatabaseId database = scheme_.database_of(rows[index]);
    entries.assign(index < floor ? 1 : 0, {index, 1});
    for (const Term& term : scheme_.row(rows[index])) {
      const Element value = scheme_.evaluate(term.coefficient, zeros);
      if (value == 0 || demand.knows(term.symbol.message)) continue;
      for_each_share(scheme_, database, term.symbol, [&](Symbol unknown, Element factor) {
        entries.push_back({column_of(unknown), scheme_.field.multiply(value, factor)});
      });
    }
    if (insert(entries)) continue;
    for (const Entry entry : echelon_.remainder()) dependent_.insert(entry.column);
  }
}

bool DecodingTrials::decodes(DemandId want, std::span<const RowId> rows) {
  if (!has_enough(want, rows.size())) return false;
  eliminate(want, rows, 0);
  for (const Position position : Length(scheme_.wanted_symbols(want))) {
    if (!echelon_.is_pivot(static_cast<Column>(position.index()))) return false;
  }
  return true;
}

bool DecodingTrials::decodes(CaseId id) { return decodes(scheme_.at(id).want, listed_rows(scheme_.rows_of(id))); }

// Two recipes for a symbol differ by a dependence among the rows, so a row that is in one recipe and in no dependence
// is in all.
std::optional<std::set<RowId>> DecodingTrials::indispensable_rows(CaseId id) {
  const RowRange rows = scheme_.rows_of(id);
  const Length wanted(scheme_.wanted_symbols(scheme_.at(id).want));
  if (!has_enough(scheme_.at(id).want, rows.size())) return std::nullopt;
  const auto floor = static_cast<Column>(rows.size());
  eliminate(scheme_.at(id).want, listed_rows(rows), floor);
  std::set<RowId> indispensable;
  for (const Position position : wanted) {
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
