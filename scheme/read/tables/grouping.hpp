// Divides a document's tables into schemes.
#pragma once

#include "scheme/read/tables/cases.hpp"
#include "scheme/read/tables/survey.hpp"

namespace pircheck::tables {

struct TableGroup {
  std::vector<SchemeTable> tables;
  std::vector<Fragment> settings;
  bool skipped = false;  // by "pircheck: skip"
};

// Neighbouring tables are one scheme until a want comes again that already has all its cases. Each setting goes to the
// scheme that it stands in or before. Throws InputError for one that follows the last of several.
std::vector<TableGroup> group_tables(const Source& source, const Document& document, std::vector<SchemeTable> tables,
                                     const Conventions& from_flags);

// Throws InputError.
TableReading draft_of(const Source& source, const Document& document, const TableGroup& group,
                      const Conventions& from_flags);

}  // namespace pircheck::tables
