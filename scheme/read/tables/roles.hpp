// Gives every cell that is not a query its role, or stops the run.
#pragma once

#include <memory>

#include "scheme/read/draft/conventions.hpp"
#include "scheme/read/tables/plan.hpp"

namespace pircheck::tables {

// What is known of a table before its cells are read.
struct Surroundings {
  std::shared_ptr<const OwnWords> own_words;
  bool names_want = false;       // so "k = 2" in the table need not
  bool hints_at_choice = false;  // among its rows
};

// Completes each Tile::label, and sets Tile::mark. Throws InputError for a cell that can have no role.
void assign_roles(const Source& source, Grid& grid, const Plan& plan, const Surroundings& surroundings,
                  const Conventions& conventions, Account& account);

Mark mark_for(Parts role);

// "'Storage' (line 5)"
std::string with_place(const Source& source, const Fragment& text);

}  // namespace pircheck::tables
