// Runs the chosen checks on one scheme.
#pragma once

#include "checker/lemmas/elimination.hpp"
#include "checker/lemmas/structure.hpp"
#include "checker/rate/rate.hpp"

namespace pircheck {

// A check that was not asked for is absent.
struct Verification {
  Verdict verdict = Verdict::unknown;
  std::optional<PrivacyResult> privacy;
  std::optional<DecodabilityResult> decodability;
  std::optional<RateResult> rate;
  std::optional<StructureResult> structure;
  std::optional<EliminationResult> elimination;
  std::multimap<Check, std::string> hints;  // likely causes, each of which was tried
  std::optional<Verdict> if_renamed;        // privacy, were the missing wants made by renaming
};

Verification verify(const Scheme& scheme, const Options& options);

// For a scheme that the time limit left unbuilt: every check is unknown.
Verification not_started(const Settings& settings, const std::set<Check>& checks);

}  // namespace pircheck
