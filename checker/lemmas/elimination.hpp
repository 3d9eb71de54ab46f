// Lemma 4 of Sun and Jafar, as a property that any scheme may have: with any non-empty proper subset of the
// messages set to zero, what remains is decodable, private and at its own capacity.
#pragma once

#include "checker/decodability/decodability.hpp"
#include "checker/privacy/privacy.hpp"

namespace pircheck {

inline Rational count_subsets(const Settings& settings) { return Rational(2).pow(settings.messages.size()) - 2; }

// The scheme for the other messages, under their old names. Rows that vanish are dropped.
Scheme project(const Scheme& scheme, const MessageSet& zeroed);

struct EliminationWitness {
  MessageSet zeroed;
  std::string_view failed;  // the name of a check
  std::string reason;
};

struct EliminationResult {
  Verdict verdict = Verdict::unknown;
  Rational subsets;        // how many there are
  bool inherited = false;  // privacy and decodability follow from the whole scheme's, and were not rechecked
  std::optional<EliminationWitness> witness;
  std::string note;
};

// Projects and rechecks every subset.
EliminationResult recheck_every_subset(const Scheme& scheme, const Deadline& deadline = {});

// Requires a scheme that is proved private and decodable. Counts all subsets' rates in one pass.
EliminationResult count_every_subset(const Scheme& scheme, const Deadline& deadline = {});

// Rechecks where that is quick or `is_private_and_decodable` says no, and counts otherwise.
EliminationResult check_elimination(const Scheme& scheme, const std::function<bool()>& is_private_and_decodable,
                                    const Deadline& deadline);

}  // namespace pircheck
