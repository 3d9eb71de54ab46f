// Which labels govern each query. A label in a header governs the columns beneath it, or all of them if it stands
// alone. A label beside queries governs that row and those below, until the next of its kind.
#pragma once

#include "read/tables/plan.hpp"

namespace pircheck::tables {

struct Governed {
  const Tile* tile;  // null for a blank square
  GridRow row;
  GridColumn column;
  const Tile* database;
  const Tile* want = nullptr;
  const Tile* probability = nullptr;
  // Each label starts something of its own, except that it may be repeated for every database. These tell which.
  std::string want_instance{};
  std::string probability_instance{};
  std::vector<const Tile*> marks{};
  const Tile* left_out_by = nullptr;  // if it is not downloaded: the label that says so, or itself

  [[nodiscard]] bool is_sent() const { return tile != nullptr && left_out_by == nullptr; }
  [[nodiscard]] DatabaseNumber number() const { return database->label().database.value(); }
  // Role::remark finds a remark of any kind.
  [[nodiscard]] const Tile* marked(Role mark) const;
};

// The squares where queries stand, row by row. Throws InputError where a remark's reach is unclear.
std::vector<Governed> govern_queries(const Source& source, Grid& grid, const Plan& plan);

}  // namespace pircheck::tables
