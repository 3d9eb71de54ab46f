// The one model of a linear PIR scheme. Every construction and every file becomes a Scheme.
//
// To fetch a message the user picks one of its cases, draws the random elements, evaluates the coefficients,
// permutes or mixes each message's symbols if the scheme says so, and sends each database its rows.
#pragma once

#include <functional>

#include "scheme/model/overrides.hpp"
#include "scheme/model/sent.hpp"

namespace pircheck {

// One outcome of the user's coin.
struct Case {
  DemandId want;
  Rational probability;  // given the want
  bool operator==(const Case&) const = default;
};

// Where a scheme's rows were typed. Empty without a source.
struct Provenance {
  std::vector<std::uint32_t> lines;      // by row
  std::vector<std::size_t> places;       // by row, for those of tables: the offset in the source
  std::map<RowId, std::string> files;    // from each of these rows on; empty for the main file
  std::map<RowId, std::string> written;  // rows that the field or the numbering made look different

  std::vector<std::uint32_t> store_lines;   // by database
  std::function<std::string(CaseId)> keys;  // "F[1] = 0, F[2] = 1", where formulas have keys

  [[nodiscard]] std::string file_of(RowId row) const;
  // Appends what `other` knows of one of its rows.
  void copy_row(const Provenance& other, RowId row);
  void add_row(std::uint32_t line, const std::string& file);
};

struct Scheme : Settings {
  Scheme() = default;
  explicit Scheme(Settings settings) : Settings(std::move(settings)) {}

  std::vector<Case> cases;
  FlatRows<Term> rows;                        // case by case, and within a case database by database
  std::vector<RowId> query_starts{RowId(0)};  // N for each case, and the end
  std::vector<Polynomial> polynomials;
  Sent sent;
  Provenance typed;

  void end_query() { query_starts.emplace_back(rows.size()); }

  [[nodiscard]] Count<CaseId> case_ids() const { return Count<CaseId>(cases.size()); }
  [[nodiscard]] const Case& at(CaseId id) const { return cases[id.index()]; }
  [[nodiscard]] Row row(RowId id) const { return rows[id.index()]; }
  [[nodiscard]] RowRange query(CaseId id, DatabaseId database) const {
    const std::size_t slot = id.index() * databases.size() + database.index();
    return {query_starts[slot], query_starts[slot + 1]};
  }
  // Requires that something is sent.
  [[nodiscard]] std::span<const SentValue> received(CaseId id, DatabaseId database) const {
    return sent.values[id.index() * databases.size() + database.index()];
  }
  [[nodiscard]] RowRange rows_of(CaseId id) const {
    return {query_starts[id.index() * databases.size()], query_starts[id.number() * databases.size()]};
  }
  [[nodiscard]] DatabaseId database_of(RowId row) const;
  [[nodiscard]] std::span<const Term> terms(RowRange range) const {
    return rows.entries(range.first.index(), range.past.index());
  }
  [[nodiscard]] bool has_random_coefficients() const { return !polynomials.empty(); }
  [[nodiscard]] Polynomial polynomial(Coefficient coefficient) const;
  [[nodiscard]] Element evaluate(Coefficient coefficient, const RandomValues& values) const;
};

// A paper may print the tables of only some wants. These list those that have cases, and those that have none.
std::vector<DemandId> given_wants(const Scheme& scheme);
std::vector<DemandId> missing_wants(const Scheme& scheme);

enum class Wants { all, some };

// The conditions that every check relies on. A builder that breaks one has a bug.
void ensure_well_formed(const Problem& problem);
void ensure_well_formed(const Scheme& scheme, Wants wants = Wants::all);

}  // namespace pircheck
