#pragma once

#include <vector>

#include "proofs/prover/sets/masks.hpp"

namespace pircheck {

// From sets to indices, by open addressing: the search for sets spends most of its time here.
class MaskMap {
 public:
  using Index = std::uint32_t;
  static constexpr Index absent = UINT32_MAX;

  [[nodiscard]] Index find(Mask set) const { return slots_[place_of(set)].index; }
  [[nodiscard]] bool contains(Mask set) const { return find(set) != absent; }

  // False if the set is there already.
  bool insert(Mask set, Index index) {
    Slot& slot = slots_[place_of(set)];
    if (slot.index != absent) return false;
    slot = {set, index};
    if (4 * ++size_ <= slots_.size()) return true;
    std::vector<Slot> old(std::size_t{1} << ++bits_);
    old.swap(slots_);
    for (const Slot& kept : old) {
      if (kept.index != absent) slots_[place_of(kept.set)] = kept;
    }
    return true;
  }

 private:
  struct Slot {
    Mask set = 0;
    Index index = absent;
  };

  [[nodiscard]] std::size_t place_of(Mask set) const {
    std::size_t place = (set * 2'654'435'761U) >> (32 - bits_);  // Fibonacci hashing
    while (slots_[place].index != absent && slots_[place].set != set) place = (place + 1) & (slots_.size() - 1);
    return place;
  }

  unsigned bits_ = 4;
  std::size_t size_ = 0;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace pircheck
