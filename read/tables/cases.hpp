// From one table to its cases.
#pragma once

#include "read/tables/roles.hpp"

namespace pircheck::tables {

// What the text around a table says before its cells are read.
struct Surroundings {
  bool names_want = false;
  bool hints_at_choice = false;  // among its rows
  std::string_view comment;      // how this kind of file writes a setting
};

// The wants of the cases are empty if the table names none. Throws InputError unless every token is accounted for.
Draft read_table(const Source& source, Layout layout, const Surroundings& surroundings, const Conventions& conventions);

}  // namespace pircheck::tables
