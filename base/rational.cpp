#include "base/rational.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

#include "base/errors.hpp"

#ifdef __EMSCRIPTEN__
#include <boost/multiprecision/cpp_int.hpp>
#else
#include <boost/multiprecision/gmp.hpp>
#endif

namespace pircheck {

namespace mp = boost::multiprecision;

#ifdef __EMSCRIPTEN__
using BigInteger = mp::cpp_int;
using BigFraction = mp::cpp_rational;
#else
using BigInteger = mp::mpz_int;
using BigFraction = mp::mpq_rational;
#endif

struct Rational::Value {
  BigFraction number;

  template <class Expression>
  static Rational of(const Expression& expression) {
    auto value = std::make_shared<Value>();
    value->number = expression;
    return Rational(std::move(value));
  }
};

namespace {

std::optional<BigInteger> parse_digits(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  // Boost reads a leading zero as octal.
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size() - 1));
  return BigInteger(std::string(text));
}

BigFraction power_of_ten(std::size_t exponent) {
  return {BigInteger(mp::pow(BigInteger(10), static_cast<unsigned>(exponent)))};
}

bool take_minus(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<BigFraction> parse_decimal(std::string_view text) {
  BigFraction scale = 1;
  if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view rest = text.substr(mark + 1);
    const bool negative = take_minus(rest);
    const auto exponent = parse_digits(rest);
    if (!exponent || *exponent > most_digits) return std::nullopt;
    scale = power_of_ten(exponent->convert_to<std::size_t>());
    if (negative) scale = 1 / scale;
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const auto point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    scale /= power_of_ten(digits.size() - point);
  }
  const auto whole = parse_digits(digits);
  if (!whole) return std::nullopt;
  return BigFraction(BigFraction(*whole) * scale);
}

std::size_t bits_of(const BigInteger& integer) {
  return integer.is_zero() ? 0 : mp::msb(BigInteger(mp::abs(integer))) + 1;
}

// From its leading bits, since it may be past any floating-point number.
double log10_of(const BigInteger& integer) {
  const std::size_t dropped = std::max<std::size_t>(bits_of(integer), 64) - 64;
  return std::log10(BigInteger(mp::abs(integer) >> dropped).convert_to<double>()) +
         static_cast<double>(dropped) * std::log10(2.0);
}

}  // namespace

Rational::Rational(std::shared_ptr<const Value> value) {
  if (!value->number.is_zero()) value_ = std::move(value);
}

Rational Rational::from(std::int64_t value) { return value == 0 ? Rational() : Value::of(value); }
Rational Rational::from(std::uint64_t value) { return value == 0 ? Rational() : Value::of(value); }

Rational Rational::exactly(double value) {
  ensure(std::isfinite(value), "a floating-point number is not finite");
  if (value == 0) return {};
  // Boost's own conversion goes through a long double, which does not link in WebAssembly.
  const int shift = std::ilogb(value) + 1 - std::numeric_limits<double>::digits;
  const BigInteger digits(static_cast<std::int64_t>(std::scalbn(value, -shift)));
  const BigInteger power = BigInteger(1) << std::abs(shift);
  return Value::of(shift < 0 ? BigFraction(digits, power) : BigFraction(digits * power));
}

const Rational::Value& Rational::value() const {
  static const Value zero;
  return value_ ? *value_ : zero;
}

std::optional<Rational> Rational::parse(std::string_view text) {
  const bool negative = take_minus(text);
  const auto slash = text.find('/');
  auto number = parse_decimal(text.substr(0, slash));
  if (number && slash != std::string_view::npos) {
    const auto divisor = parse_decimal(text.substr(slash + 1));
    if (!divisor || divisor->is_zero()) return std::nullopt;
    *number /= *divisor;
  }
  if (!number) return std::nullopt;
  return negative ? Value::of(-*number) : Value::of(*number);
}

int Rational::sign() const { return value().number.sign(); }
Rational Rational::numerator() const { return Value::of(mp::numerator(value().number)); }
Rational Rational::denominator() const { return Value::of(mp::denominator(value().number)); }

double Rational::approximate() const {
#ifdef __EMSCRIPTEN__
  return value().number.convert_to<double>();
#else
  return mpq_get_d(value().number.backend().data());  // much quicker than Boost's rounding
#endif
}

std::string Rational::str() const { return value().number.str(); }

Rational Rational::floor() const {
  BigInteger whole;
  BigInteger rest;
  mp::divide_qr(mp::numerator(value().number), mp::denominator(value().number), whole, rest);
  return Value::of(BigInteger(whole - (rest < 0 ? 1 : 0)));
}

std::size_t Rational::bits() const {
  return bits_of(mp::numerator(value().number)) + bits_of(mp::denominator(value().number)) - 1;
}

Rational Rational::pow(std::size_t exponent) const {
  const auto raise = [&](const BigInteger& base) {
    return Value::of(BigInteger(mp::pow(base, static_cast<unsigned>(exponent))));
  };
  return raise(mp::numerator(value().number)) / raise(mp::denominator(value().number));
}

std::optional<std::uint64_t> Rational::to_uint64() const {
  if (sign() < 0 || mp::denominator(value().number) != 1 || value().number > UINT64_MAX) return std::nullopt;
  return mp::numerator(value().number).convert_to<std::uint64_t>();
}

std::string Rational::brief(std::size_t width) const {
  if (is_zero()) return "0";
  const double above = log10_of(mp::numerator(value().number));
  const double below = log10_of(mp::denominator(value().number));
  if (above + below + 2 <= static_cast<double>(width)) return str();
  const double exponent = std::floor(above - below);
  if (std::abs(exponent) < 5) return fmt::format("about {:.6g}", approximate());
  return fmt::format("about {:.2f}e{:.0f}", sign() * std::pow(10.0, above - below - exponent), exponent);
}

Rational Rational::operator-() const { return Value::of(-value().number); }

Rational operator+(const Rational& a, const Rational& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  return Rational::Value::of(a.value().number + b.value().number);
}

Rational operator-(const Rational& a, const Rational& b) {
  return b.is_zero() ? a : Rational::Value::of(a.value().number - b.value().number);
}

Rational operator*(const Rational& a, const Rational& b) {
  return a.is_zero() || b.is_zero() ? Rational() : Rational::Value::of(a.value().number * b.value().number);
}

Rational operator/(const Rational& a, const Rational& b) {
  ensure(!b.is_zero(), "division by zero");
  return Rational::Value::of(a.value().number / b.value().number);
}

bool operator==(const Rational& a, const Rational& b) { return a.value().number == b.value().number; }

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  return a.value().number.compare(b.value().number) <=> 0;
}

Rational product_of(std::span<const std::size_t> factors) {
  if (factors.size() <= 1) return factors.empty() ? 1 : factors[0];
  // Halving keeps the two sides of each product alike in size.
  return product_of(factors.first(factors.size() / 2)) * product_of(factors.subspan(factors.size() / 2));
}

Rational falling_factorial(std::size_t n, std::size_t k) {
  if (k > n) return 0;
  std::vector<std::size_t> factors(k);
  std::iota(factors.begin(), factors.end(), n - k + 1);
  return product_of(factors);
}

Rational binomial(std::size_t n, std::size_t k) {
  if (k > n) return 0;
  k = std::min(k, n - k);
  return falling_factorial(n, k) / factorial(k);
}

}  // namespace pircheck
