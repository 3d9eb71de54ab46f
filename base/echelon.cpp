#include "base/echelon.hpp"

namespace pircheck {

namespace {

void ensure_room(const FlatRows<Entry>& rows) {
  if (rows.entries().size() > (std::size_t{1} << 29)) throw Undecided("elimination fills in more than 4 GB");
}

}  // namespace

void add_multiple(Field field, std::span<const Entry> a, Element factor, std::span<const Entry> b, SparseVector& sum) {
  sum.clear();
  auto next = a.begin();
  for (const Entry entry : b) {
    for (; next != a.end() && next->column < entry.column; ++next) sum.push_back(*next);
    Element value = field.multiply(factor, entry.value);
    if (next != a.end() && next->column == entry.column) value = field.add(value, (next++)->value);
    if (value != 0) sum.push_back({entry.column, value});
  }
  for (; next != a.end(); ++next) sum.push_back(*next);
}

void Echelon::reset(Field field, std::size_t columns, Column floor, const Deadline& deadline) {
  field_ = field;
  floor_ = floor;
  deadline_ = deadline;
  rows_.clear();
  row_of_.assign(columns, none);
}

std::optional<Column> Echelon::insert(std::span<const Entry> row) {
  current_.assign(row.begin(), row.end());
  if (!std::ranges::is_sorted(current_, {}, &Entry::column)) std::ranges::sort(current_, {}, &Entry::column);
  while (!current_.empty() && current_.back().column >= floor_) {
    work_ += current_.size();
    if (work_ - work_at_check_ > (1U << 20U)) {
      work_at_check_ = work_;
      deadline_.check();
      ensure_room(rows_);
    }
    const Entry lead = current_.back();
    if (!is_pivot(lead.column)) {
      if (lead.value != 1) {
        const Element scale = field_.invert(lead.value);
        for (Entry& entry : current_) entry.value = field_.multiply(scale, entry.value);
      }
      row_of_[lead.column] = static_cast<std::uint32_t>(rows_.size());
      rows_.add_row(current_);
      return lead.column;
    }
    add_multiple(field_, current_, field_.negate(lead.value), pivot_row(lead.column), spare_);
    current_.swap(spare_);
  }
  return std::nullopt;
}

FlatRows<Entry> Echelon::reduced(Column past) const {
  FlatRows<Entry> done;
  std::vector<std::uint32_t> done_row(past, none);
  SparseVector row;
  SparseVector spare;
  for (Column pivot = floor_; pivot < past; ++pivot) {
    if (!is_pivot(pivot)) continue;
    deadline_.check();
    ensure_room(done);
    const auto original = pivot_row(pivot);
    row.assign(original.begin(), original.end());
    // A finished row holds no pivot but its own, so each subtraction clears one column and disturbs no other.
    for (const Entry entry : original) {
      if (done_row[entry.column] == none) continue;
      add_multiple(field_, row, field_.negate(entry.value), done[done_row[entry.column]], spare);
      row.swap(spare);
    }
    done_row[pivot] = static_cast<std::uint32_t>(done.size());
    done.add_row(row);
  }
  return done;
}

}  // namespace pircheck
