// Sparse Gaussian elimination over GF(p), one row at a time. A row's pivot is its highest column.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "base/field.hpp"
#include "base/flat_rows.hpp"

namespace pircheck {

using Column = std::uint32_t;

struct Entry {
  Column column;
  Element value;  // not zero
  auto operator<=>(const Entry&) const = default;
};

using SparseVector = std::vector<Entry>;

class Echelon {
 public:
  // Columns below `floor` are carried along but never become pivots.
  void reset(Field field, std::size_t columns, Column floor = 0, const Deadline& deadline = {});

  // Takes entries in any order. Returns the new pivot, or nothing if the row depends on earlier ones.
  std::optional<Column> insert(std::span<const Entry> row);

  // After a row that depends on earlier ones: what is left of it, all below the floor.
  [[nodiscard]] std::span<const Entry> remainder() const { return current_; }
  // The entries handled since construction.
  [[nodiscard]] std::size_t work() const { return work_; }

  [[nodiscard]] std::size_t rank() const { return rows_.size(); }
  [[nodiscard]] bool is_pivot(Column column) const { return row_of_[column] != none; }
  // Ascending, ending in {column, 1}.
  [[nodiscard]] std::span<const Entry> pivot_row(Column column) const { return rows_[row_of_[column]]; }

  // The reduced echelon form of the rows whose pivots are below `past`, in order of pivot.
  [[nodiscard]] FlatRows<Entry> reduced(Column past) const;

 private:
  static constexpr std::uint32_t none = UINT32_MAX;

  Field field_;
  Column floor_ = 0;
  Deadline deadline_;
  std::size_t work_ = 0;
  std::size_t work_at_check_ = 0;  // when the deadline was last checked
  FlatRows<Entry> rows_;
  std::vector<std::uint32_t> row_of_;
  SparseVector current_;
  SparseVector spare_;
};

// sum = a + factor·b, for ascending a and b.
void add_multiple(Field field, std::span<const Entry> a, Element factor, std::span<const Entry> b, SparseVector& sum);

}  // namespace pircheck
