// Short vectors over a small prime field in one word each, and their spans. The search handles millions of them.
#pragma once

#include <array>
#include <bit>
#include <span>
#include <vector>

#include "base/echelon.hpp"

namespace pircheck {

using Packed = std::uint64_t;
// In reduced echelon form, ascending. A vector's pivot is its highest entry, and is 1.
using PackedSpan = std::vector<Packed>;

class Packing {
 public:
  explicit Packing(Field field);

  [[nodiscard]] Field field() const { return field_; }
  [[nodiscard]] std::size_t most_columns() const { return 64 / width_; }
  [[nodiscard]] Packed single(Column column, Element value = 1) const { return Packed{value} << (column * width_); }
  [[nodiscard]] Element at(Packed vector, Column column) const {
    return static_cast<Element>(vector >> (column * width_) & ((Packed{1} << width_) - 1));
  }
  [[nodiscard]] Column pivot(Packed vector) const {
    return column_of_bit_[static_cast<std::size_t>(63 - std::countl_zero(vector))];
  }

  // Each entry has a spare bit, which shows where a sum has reached p.
  [[nodiscard]] Packed add(Packed a, Packed b) const {
    if (width_ == 1) return a ^ b;
    return a + b - ((a + b + offsets_) >> (width_ - 1) & ones_) * field_.size();
  }
  [[nodiscard]] Packed times(Element factor, Packed vector) const {
    Packed sum = 0;
    for (; factor > 1; factor /= 2, vector = add(vector, vector)) sum = factor % 2 == 0 ? sum : add(sum, vector);
    return factor == 0 ? 0 : add(sum, vector);
  }
  // The vector less the multiple of `row` that clears its pivot.
  [[nodiscard]] Packed cleared(Packed vector, Packed row) const {
    if (width_ == 1) return std::min(vector, vector ^ row);
    return add(vector, times(field_.negate(at(vector, pivot(row))), row));
  }
  // Linear, and zero exactly on the span.
  [[nodiscard]] Packed residue(Packed vector, std::span<const Packed> span) const {
    for (const Packed row : span) vector = cleared(vector, row);
    return vector;
  }
  // The sum of entry i times images[i].
  [[nodiscard]] Packed mapped(Packed vector, std::span<const Packed> images) const;

  // Returns whether the span grew.
  bool insert(PackedSpan& span, Packed vector) const;
  [[nodiscard]] PackedSpan sum(PackedSpan span, std::span<const Packed> more) const;
  // Replaces the span with its part that lies in `other`.
  void intersect(PackedSpan& span, std::span<const Packed> other) const;

 private:
  Field field_;
  unsigned width_;
  Packed ones_ = 0;
  Packed offsets_ = 0;
  std::array<std::uint8_t, 64> column_of_bit_{};
};

}  // namespace pircheck
