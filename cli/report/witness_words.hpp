// Witnesses, set out so that a reader can check them by hand.
#pragma once

#include "cli/report/describe.hpp"

namespace pircheck::cli {

// "line 5", or "line 5 of tables.tex". Requires a scheme that was read.
std::string spell_line(const Scheme& scheme, RowId row);
// "want 2 (b)"
std::string spell_want(const Settings& settings, MessageId want);
// The rows that one member of a group receives.
std::vector<std::string> spell_query(const Scheme& scheme, const View& view, std::size_t member);

std::vector<Fact> facts_of(const Scheme& scheme, const PrivacyWitness& witness, Verbosity verbosity);
std::vector<Fact> facts_of(const Scheme& scheme, const DecodingWitness& witness);

}  // namespace pircheck::cli
