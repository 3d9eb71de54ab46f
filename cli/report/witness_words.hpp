// Witnesses, set out so that a reader can check them by hand.
#pragma once

#include "cli/report/describe.hpp"

namespace pircheck::cli {

// "want 2 (b)"
std::string spell_want(const Settings& settings, MessageId want);
// "h1 = 0, h2 = 1"
std::string spell_values(const Settings& settings, const RandomValues& values);

std::vector<Fact> facts_of(const Scheme& scheme, const PrivacyWitness& witness);
std::vector<Fact> facts_of(const Scheme& scheme, const DecodingWitness& witness);

}  // namespace pircheck::cli
