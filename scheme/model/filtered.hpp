#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// The cases and rows that pass the tests.
template <class KeepCase, class KeepRow>
Scheme filtered(const Scheme& scheme, const KeepCase& keep_case, const KeepRow& keep_row) {
  Scheme part{Settings(scheme)};
  part.polynomials = scheme.polynomials;
  part.sent = scheme.sent.without_values();
  for (const CaseId id : scheme.case_ids()) {
    if (!keep_case(scheme.at(id))) continue;
    part.cases.push_back(scheme.at(id));
    for (const DatabaseId database : scheme.databases) {
      for (const RowId row : scheme.query(id, database)) {
        if (keep_row(scheme.row(row))) part.rows.add_row(scheme.row(row));
      }
      part.end_query();
      if (scheme.sent.is_given()) part.sent.values.add_row(scheme.received(id, database));
    }
  }
  return part;
}

inline Scheme with_wants(const Scheme& scheme, const std::vector<DemandId>& wants) {
  return filtered(
      scheme, [&](const Case& entry) { return std::ranges::count(wants, entry.want) > 0; }, [](Row) { return true; });
}

inline Scheme without_zero_rows(const Scheme& scheme) {
  return filtered(
      scheme, [](const Case&) { return true; }, [](Row row) { return !row.empty(); });
}

inline bool has_zero_row(const Scheme& scheme) {
  for (const RowId row : Count<RowId>(scheme.rows.size())) {
    if (scheme.row(row).empty()) return true;
  }
  return false;
}

}  // namespace pircheck
