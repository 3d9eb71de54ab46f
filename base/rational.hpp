// Exact numbers of any size. Boost stays behind this header, which is cheap to include.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace pircheck {

constexpr std::size_t most_digits = 2'000;  // that a typed number may have

class Rational {
 public:
  Rational() = default;
  template <std::integral Integer>
  Rational(Integer value)  // implicit: every integer is a rational
      : Rational(from(static_cast<std::conditional_t<std::is_signed_v<Integer>, std::int64_t, std::uint64_t>>(value))) {
  }

  // "3", "-2/7", "0.25", "1e-3". Empty for anything else, a zero denominator included.
  static std::optional<Rational> parse(std::string_view text);
  static Rational exactly(double value);

  [[nodiscard]] int sign() const;
  [[nodiscard]] bool is_zero() const { return !value_; }
  [[nodiscard]] Rational numerator() const;
  [[nodiscard]] Rational denominator() const;
  [[nodiscard]] Rational abs() const { return sign() < 0 ? -*this : *this; }
  [[nodiscard]] Rational floor() const;
  // Of the numerator and the denominator together, roughly.
  [[nodiscard]] std::size_t bits() const;
  [[nodiscard]] Rational pow(std::size_t exponent) const;
  [[nodiscard]] std::optional<std::uint64_t> to_uint64() const;
  [[nodiscard]] double approximate() const;

  [[nodiscard]] std::string str() const;
  // Like str(), but rounded to "about 1.2e345" past `width` characters.
  [[nodiscard]] std::string brief(std::size_t width = 40) const;

  Rational operator-() const;
  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  Rational& operator/=(const Rational& other) { return *this = *this / other; }
  friend bool operator==(const Rational& a, const Rational& b);
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

 private:
  struct Value;
  explicit Rational(std::shared_ptr<const Value> value);
  static Rational from(std::int64_t value);
  static Rational from(std::uint64_t value);
  [[nodiscard]] const Value& value() const;

  std::shared_ptr<const Value> value_;  // null for zero
};

inline Rational fraction(const Rational& numerator, const Rational& denominator) { return numerator / denominator; }

Rational product_of(std::span<const std::size_t> factors);
// n (n−1) … (n−k+1)
Rational falling_factorial(std::size_t n, std::size_t k);
inline Rational factorial(std::size_t n) { return falling_factorial(n, n); }
Rational binomial(std::size_t n, std::size_t k);

// The least multiple of the integer `scale` that makes `value` an integer.
inline Rational clear_denominator(const Rational& scale, const Rational& value) {
  return scale * (scale * value).denominator();
}

}  // namespace pircheck
