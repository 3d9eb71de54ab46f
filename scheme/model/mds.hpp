#pragma once

#include "base/field.hpp"

namespace pircheck {

// Symbol `index` of the systematic Cauchy code, counted from 0: itself below the dimension, and beyond it the sum over
// j of symbol j / (index − j). Calls visit(j, coefficient). The field must have more elements than `index`.
template <class Visit>
void for_each_in_codeword(Field field, std::size_t dimension, std::size_t index, const Visit& visit) {
  if (index < dimension) return visit(index, Element{1});
  for (std::size_t source = 0; source < dimension; ++source) visit(source, field.invert(field.reduce(index - source)));
}

}  // namespace pircheck
