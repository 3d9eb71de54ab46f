// Without FLINT, dense systems are eliminated as sparse ones are.
#include "checker/support/eliminate.hpp"

namespace pircheck {

void when_dense_elimination_lacks_memory(void (* /*give_up*/)()) {}

void eliminate(Field field, const FlatRows<Entry>& rows, Column columns, Echelon& echelon, const Deadline& deadline) {
  echelon.reset(field, columns, 0, deadline);
  for (std::size_t row = 0; row < rows.size(); ++row) echelon.insert(rows[row]);
}

FlatRows<Entry> reduced_form(Field field, const FlatRows<Entry>& rows, Column columns, Column floor, Column past,
                             Echelon& scratch, const Deadline& deadline) {
  scratch.reset(field, columns, floor, deadline);
  for (std::size_t row = 0; row < rows.size(); ++row) scratch.insert(rows[row]);
  return scratch.reduced(past);
}

}  // namespace pircheck
