// Do the answers determine the wanted message, in every case and for all random values?
#pragma once

#include "base/deadline.hpp"
#include "base/verdict.hpp"
#include "scheme/model/recipe.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

enum class Decoder { both, z3, linear };

// Two sets of messages with equal answers: all symbols zero, and all zero but `nonzero`.
struct DecodingWitness {
  CaseId at;
  RandomValues values;
  std::vector<Term> nonzero;
  Symbol undetermined;      // a wanted symbol among them
  std::vector<RowId> rows;  // the rows that hold any of them
};

struct DecodabilityResult {
  Verdict verdict = Verdict::unknown;
  std::vector<std::string> methods;
  std::size_t components = 0;  // that Z3 covered
  std::size_t distinct_components = 0;
  std::optional<DecodingWitness> witness;
  std::string note;
};

DecodabilityResult check_decodability(const Scheme& scheme, Decoder method, const Deadline& deadline = {});

// Requires that the case decodes at these values.
Recipe find_recipe(const Scheme& scheme, CaseId id, const RandomValues& values = {}, const Deadline& deadline = {});

}  // namespace pircheck
