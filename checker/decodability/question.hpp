// Do some rows determine some unknowns? Decodability and secrecy both come to this.
#pragma once

#include "checker/decodability/linear_system.hpp"

namespace pircheck {

// coefficient · factor · unknown
struct Summand {
  Column column;
  Coefficient coefficient;
  Element factor = 1;
};

// A linear system whose coefficients are a scheme's, and so may depend on its random elements.
struct Question {
  FlatRows<Summand> rows;
  Column wanted = 0;            // the columns below this one are wanted
  std::vector<Symbol> symbols;  // by column
};

void evaluate(const Scheme& scheme, const Question& question, const RandomValues& values, LinearSystem& system);

}  // namespace pircheck
