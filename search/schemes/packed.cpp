#include "search/schemes/packed.hpp"

namespace pircheck {

Packing::Packing(Field field)
    : field_(field), width_(field.size() == 2 ? 1 : static_cast<unsigned>(33 - std::countl_zero(field.size()))) {
  for (Column column = 0; column < most_columns(); ++column) ones_ |= single(column);
  if (width_ > 1) offsets_ = ones_ * ((Packed{1} << (width_ - 1)) - field.size());
  for (unsigned place = 0; place < column_of_bit_.size(); ++place)
    column_of_bit_.at(place) = static_cast<std::uint8_t>(place / width_);
}

Packed Packing::mapped(Packed vector, std::span<const Packed> images) const {
  Packed image = 0;
  while (vector != 0) {
    const Column column = pivot(vector);
    const Element value = at(vector, column);
    image = add(image, times(value, images[column]));
    vector ^= single(column, value);
  }
  return image;
}

bool Packing::insert(PackedSpan& span, Packed vector) const {
  vector = residue(vector, span);
  if (vector == 0) return false;
  if (width_ > 1) vector = times(field_.invert(at(vector, pivot(vector))), vector);
  for (Packed& row : span) row = cleared(row, vector);
  span.insert(std::ranges::upper_bound(span, vector), vector);
  return true;
}

PackedSpan Packing::sum(PackedSpan span, std::span<const Packed> more) const {
  for (const Packed vector : more) insert(span, vector);
  return span;
}

// Eliminates among the residues, and does the same to the rows. Those whose residue vanishes span the intersection.
void Packing::intersect(PackedSpan& span, std::span<const Packed> other) const {
  std::array<Packed, 64> residues;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled before it is read
  std::array<Packed, 64> rows;      // NOLINT(cppcoreguidelines-pro-type-member-init)
  const std::size_t size = span.size();
  std::ranges::copy(span, rows.begin());
  span.clear();
  for (std::size_t index = 0; index < size; ++index) {
    Packed rest = residue(rows[index], other);
    for (std::size_t earlier = 0; earlier < index && rest != 0; ++earlier) {
      const Element factor = residues[earlier] == 0 ? 0 : field_.negate(at(rest, pivot(residues[earlier])));
      if (factor == 0) continue;
      rest = add(rest, times(factor, residues[earlier]));
      rows[index] = add(rows[index], times(factor, rows[earlier]));
    }
    const Element scale = rest == 0 || width_ == 1 ? 1 : field_.invert(at(rest, pivot(rest)));
    residues[index] = times(scale, rest);
    rows[index] = times(scale, rows[index]);
    if (rest == 0) insert(span, rows[index]);
  }
}

}  // namespace pircheck
