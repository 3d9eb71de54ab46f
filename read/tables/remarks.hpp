// What is printed among a table's queries but is not downloaded.
#pragma once

#include "read/tables/roles.hpp"
#include "read/tables/scopes.hpp"

namespace pircheck::tables {

// Sets Governed::left_out_by for the squares under a remark, a download that only sums up the others, and a query's
// digits beside its answer. Throws InputError if a query and its answer hold different sums.
void find_remarks(const Source& source, std::vector<Governed>& squares);

// Lists what is left out in the draft's account, and hands it what that states: a rate, a download, or any words.
void account_for(const Source& source, const LeftOut& remark, Draft& draft);
void note_prose(const Fragment& text, std::string_view what, Draft& draft);

}  // namespace pircheck::tables
