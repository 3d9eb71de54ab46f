// Further variables that are known to exist. What holds of their entropies takes proofs beyond Shannon's inequalities.
#pragma once

#include <algorithm>

#include "proofs/kernel/names.hpp"

namespace pircheck::kernel {

struct Definition {
  enum class Kind {
    copy,    // names[i] copies parts[i]; together they are drawn anew from their law given `given`
    common,  // names[0] is the intersection of the subspaces parts[0] and parts[1]
  };
  Kind kind;
  std::vector<Variable> names;
  std::vector<VariableSet> parts;
  VariableSet given;
};

inline bool any_is(const std::vector<Definition>& definitions, Definition::Kind kind) {
  return std::ranges::count(definitions, kind, &Definition::kind) > 0;
}

// The variables that no definition names.
VariableSet undefined_variables(std::size_t variables, const std::vector<Definition>& definitions);

// The forms that are zero by each definition in turn. Throws Rejected unless its names are new and all else is earlier.
std::vector<std::vector<Form>> zeros_of(std::size_t variables, const std::vector<Definition>& definitions);

// "R,S = copy(C,D | A,B)"
std::string spell(const Definition& definition, const Names& names);

}  // namespace pircheck::kernel
