// Divides a document's tables into schemes.
#pragma once

#include "read/draft/conventions.hpp"
#include "read/tables/survey.hpp"

namespace pircheck::tables {

struct TableGroup {
  std::vector<SchemeTable> tables;
  std::vector<SchemeTable> storage{};  // tables of what is stored
  std::vector<Fragment> settings{};
  std::vector<Fragment> shared_settings{};  // of the preamble, to which its own are preferred
  std::vector<Fragment> stray_settings{};   // that may be meant for it, and do not apply
  std::vector<Statement> statements{};      // of the text around it, the nearest first
};

// For each section, the one whose schemes it continues. That is itself, unless its heading only names a want or a case.
std::vector<SectionId> scopes_of(const Document& document);

// Neighbouring tables of one scope are one scheme, until a want comes again that already has all its cases. Each
// setting goes to the scheme that it stands in or before. Throws InputError for one that follows the last of several.
std::vector<TableGroup> group_tables(const Source& source, const Document& document, Survey& survey,
                                     const Conventions& from_flags);

// Whether a setting is for one table, as "want a" and "mds b 6" are; and if so, gives it to that table.
bool take_table_setting(const Fragment& line, SchemeTable& table);

}  // namespace pircheck::tables
