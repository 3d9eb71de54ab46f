// Parts of witnesses, set out so that a reader can check them by hand.
#pragma once

#include "report/words/json.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

// With commas; a long list is cut short.
std::string listed(std::vector<std::string> items);

// "line 5", or "line 5 of tables.tex". Requires a scheme that was read.
std::string spell_line(const Scheme& scheme, RowId row);
// "want 2 (b)"
std::string spell_want(const Settings& settings, MessageId want);

// "a3, a3+b14 (line 18), c3 (line 19)". A row that the field or the numbering changed is also quoted as it was typed.
std::string rows_with_lines(const Scheme& scheme, const std::vector<RowId>& rows);
Json rows_json(const Scheme& scheme, const std::vector<RowId>& rows);

// "h1 = 0, h2 = 1"
std::string spell_values(const Settings& settings, const RandomValues& values);
Json values_json(const Settings& settings, const RandomValues& values);

}  // namespace pircheck
