#pragma once

#include <functional>

#include "checker/decodability/decoder.hpp"
#include "checker/decodability/question.hpp"

namespace pircheck {

// Poses a question. One with constant coefficients may be given as a system at once.
enum class Posed { as_question, as_system };
using Pose = std::function<Posed(std::size_t index, SymbolTable& scratch, Question&, LinearSystem&)>;

// Values of the unknowns that make every row zero, and the first of them, which is wanted, not.
struct Counterexample {
  std::size_t index;
  RandomValues values;
  std::vector<Term> nonzero;
};

// Decides so many questions, on all threads, and fills in `result`. Gives the first that fails. A second opinion keeps
// `pose`, which may therefore refer to nothing but the scheme.
std::optional<Counterexample> settle(const Scheme& scheme, std::size_t count, const Pose& pose, Decoder method,
                                     const Deadline& deadline, RankResult& result);

}  // namespace pircheck
