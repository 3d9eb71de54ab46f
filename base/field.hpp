#pragma once

#include <cstdint>

#include "base/errors.hpp"

namespace pircheck {

using Element = std::uint32_t;  // a residue in [0, p)

// GF(p) for a prime p below 2^31, so that a sum of two residues fits an Element.
class Field {
 public:
  static constexpr std::size_t largest = (std::size_t{1} << 31) - 1;

  constexpr Field() = default;
  explicit Field(std::uint64_t prime) : prime_(static_cast<Element>(prime)) {
    ensure(admits(prime), "a field's size must be a prime below 2^31");
  }

  static constexpr bool admits(std::uint64_t size) {
    if (size < 2 || size > largest) return false;
    for (std::uint64_t divisor = 2; divisor * divisor <= size; ++divisor) {
      if (size % divisor == 0) return false;
    }
    return true;
  }

  // The smallest with so many elements, which must be at most `largest`.
  static Field at_least(std::uint64_t size) {
    while (size < largest && !admits(size)) ++size;
    return Field(size);
  }

  [[nodiscard]] constexpr Element size() const { return prime_; }
  [[nodiscard]] constexpr Element reduce(std::uint64_t value) const { return static_cast<Element>(value % prime_); }
  [[nodiscard]] constexpr Element add(Element a, Element b) const { return a + b >= prime_ ? a + b - prime_ : a + b; }
  [[nodiscard]] constexpr Element negate(Element a) const { return a == 0 ? 0 : prime_ - a; }
  [[nodiscard]] constexpr Element multiply(Element a, Element b) const {
    return a == 1 || b == 1 ? a * b : reduce(std::uint64_t{a} * b);
  }
  // By Fermat: a^(p−2).
  [[nodiscard]] constexpr Element invert(Element a) const {
    if (a == 1 || a == prime_ - 1) return a;
    Element result = 1;
    for (Element exponent = prime_ - 2; exponent != 0; exponent /= 2, a = multiply(a, a)) {
      if (exponent % 2 != 0) result = multiply(result, a);
    }
    return result;
  }
  constexpr bool operator==(const Field&) const = default;

 private:
  Element prime_ = 2;
};

}  // namespace pircheck
