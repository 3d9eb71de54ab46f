#pragma once

#include <array>

#include "proofs/kernel/inequality.hpp"
#include "proofs/prover/sets/masks.hpp"

namespace pircheck {

// A permutation of the variables, applied to a set byte by byte.
class SetPermutation {
 public:
  explicit SetPermutation(const kernel::Permutation& permutation);
  Mask operator()(Mask set) const {
    return images_[0][set & 255] | images_[1][set >> 8 & 255] | images_[2][set >> 16 & 255] | images_[3][set >> 24];
  }

 private:
  std::array<std::array<Mask, 256>, 4> images_{};
};

// All elements of the group that as many of the permutations generate as leave it small enough to list.
std::vector<SetPermutation> listed_subgroup(const std::vector<kernel::Permutation>& generators, std::size_t variables);

// Without those that earlier ones are seen to generate.
std::vector<kernel::Permutation> few_generators(const std::vector<kernel::Permutation>& permutations,
                                                std::size_t variables);

}  // namespace pircheck
