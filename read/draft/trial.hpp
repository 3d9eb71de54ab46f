// Trial decoding, by which the reader tells readings apart. It never gives a verdict.
#pragma once

#include <set>

#include "base/echelon.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

// Random elements are taken as zero. All trials share a budget of work that is linear in the scheme's size; past it
// they throw Undecided.
class DecodingTrials {
 public:
  explicit DecodingTrials(const Scheme& scheme);

  bool decodes(DemandId want, std::span<const RowId> rows);
  bool decodes(CaseId id);

  // The rows that every recipe uses. Nothing if the case does not decode.
  std::optional<std::set<RowId>> indispensable_rows(CaseId id);

 private:
  // Eliminates the rows. Wanted symbol i is column `floor` + i, and row r carries column r if that is below the floor.
  void eliminate(DemandId want, std::span<const RowId> rows, Column floor);
  [[nodiscard]] bool has_enough(DemandId want, std::size_t rows) const;
  std::optional<Column> insert(std::span<const Entry> row);

  const Scheme& scheme_;
  std::size_t budget_;
  Echelon echelon_;
  std::set<Column> dependent_;  // the rows in some linear dependence
};

// False also if the trials give up.
bool all_cases_decode(const Scheme& scheme);

std::vector<RowId> listed_rows(RowRange rows);

}  // namespace pircheck
