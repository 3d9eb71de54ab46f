// From one table to its cases.
#pragma once

#include "scheme/read/tables/roles.hpp"

namespace pircheck::tables {

struct TableReading {
  Draft draft;                       // the wants of its cases are empty if the table names none
  std::vector<std::string> remarks;  // the labels of sums that were left out
};

// Requires a table that names a database. Throws InputError unless every cell is accounted for.
TableReading read_table(const Source& source, const Table& table, const Surroundings& surroundings,
                        const Conventions& conventions);

}  // namespace pircheck::tables
