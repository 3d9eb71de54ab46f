// The answers of one case, as linear forms in the message symbols.
#pragma once

#include "base/echelon.hpp"
#include "checker/support/symbol_table.hpp"

namespace pircheck {

struct LinearSystem {
  Field field;
  FlatRows<Entry> rows;
  Column wanted = 0;            // the columns below this one are wanted symbols
  std::vector<Symbol> symbols;  // by column
};

// Values of the columns, zero where not listed, that make every answer zero and some wanted symbol not.
// There is one exactly when the system does not decode.
using Ambiguity = std::optional<SparseVector>;

// For one want, uncoded storage and all databases. Column i is wanted symbol i. The others follow in order of first
// occurrence, which lets most rows pivot at once.
void build_system(const Scheme& scheme, CaseId id, const RandomValues& values, SymbolTable& table,
                  LinearSystem& system);

// Decides by elimination. `echelon` is scratch space.
Ambiguity find_ambiguity(const LinearSystem& system, Echelon& echelon, const Deadline& deadline);

// Row i lists the rows (as columns) whose weighted sum is wanted column i. Nothing if the system does not decode.
std::optional<FlatRows<Entry>> find_combinations(const LinearSystem& system, const Deadline& deadline);

}  // namespace pircheck
