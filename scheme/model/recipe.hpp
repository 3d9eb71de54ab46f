#pragma once

#include "base/field.hpp"
#include "base/flat_rows.hpp"

namespace pircheck {

struct Ingredient {
  std::uint32_t answer;  // counts the rows of one case, responder by responder, and then what the user holds, from 0
  Element weight;
};

// Row i holds the answers whose weighted sum is symbol i of the wanted message.
using Recipe = FlatRows<Ingredient>;

}  // namespace pircheck
