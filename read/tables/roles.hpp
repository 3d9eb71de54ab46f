// Gives every cell that is not a query its role, and enters it in the ledger.
#pragma once

#include "read/draft/conventions.hpp"
#include "read/tables/ledger.hpp"
#include "read/tables/plan.hpp"

namespace pircheck::tables {

// What stands in a table and is not downloaded.
struct LeftOut {
  const Tile* title;
  Role role;
  std::vector<const Tile*> cells{};
};

// `names_want` is whether something outside the table does, so that "k = 2" in it need not. Returns the margins that
// are remarks. Throws InputError for a cell that can have no role.
std::vector<LeftOut> assign_roles(const Source& source, Layout& layout, bool names_want, const Conventions& conventions,
                                  Ledger& ledger, Account& account);

// Sets what the label makes of its queries, as a setting has said.
void mark_as(Tile& tile, Parts role);

}  // namespace pircheck::tables
