// Withholds the verdicts that depend on a doubt, and puts the doubts into words and JSON.
#pragma once

#include "report/words/check.hpp"

namespace pircheck {

// Makes those verdicts unknown. Unless the checks were chosen, a doubt about a setting adds the check that it would
// call for. Returns the doubts that withhold anything.
std::vector<const Doubt*> withhold(const Subject& subject, const VerifyOptions& options,
                                   std::vector<CheckReport>& checks);

// "the caption on line 3 says "…"", the question, and a line for each answer.
std::vector<std::string> spell_question(const OpenQuestion& question, std::string_view comment);
std::string spell_doubt(const Doubt& doubt);

}  // namespace pircheck
