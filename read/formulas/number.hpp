// Exact numbers that are quick while they are small whole ones, as nearly all indices are.
#pragma once

#include "base/field.hpp"
#include "base/rational.hpp"

namespace pircheck::formulas {

using Integer = std::int64_t;

class Number {
 public:
  Number(Integer value = 0) : small_(value) {}  // implicit: every integer is a number
  explicit Number(const Rational& value);

  // Nothing for a fraction, or past 2^63.
  [[nodiscard]] std::optional<Integer> integer() const {
    return large_.is_zero() ? std::optional(small_) : std::nullopt;
  }
  [[nodiscard]] Rational exact() const { return large_.is_zero() ? small_ : large_; }
  [[nodiscard]] bool is_whole() const { return large_.is_zero() || large_.denominator() == 1; }
  // Nothing if p divides the denominator.
  [[nodiscard]] std::optional<Element> in(Field field) const;
  // The bits of its numerator and denominator together, roughly.
  [[nodiscard]] std::size_t bits() const;

  friend Number operator+(const Number& a, const Number& b);
  friend Number operator*(const Number& a, const Number& b);
  friend Number operator/(const Number& a, const Number& b);
  // Rounded down.
  friend Number quotient(const Number& a, const Number& b);
  friend std::strong_ordering operator<=>(const Number& a, const Number& b) {
    return a.large_.is_zero() && b.large_.is_zero() ? a.small_ <=> b.small_ : a.exact() <=> b.exact();
  }
  friend bool operator==(const Number& a, const Number& b) { return std::is_eq(a <=> b); }

 private:
  Integer small_ = 0;
  Rational large_;  // zero if it is small
};

inline Number operator-(const Number& a, const Number& b) { return a + b * -1; }
inline Number modulo(const Number& a, const Number& b) { return a - b * quotient(a, b); }
Number power(Number base, std::uint64_t exponent);
// Not negative.
Number greatest_common_divisor(Number a, Number b);

}  // namespace pircheck::formulas
