#pragma once

#include <map>
#include <span>

#include "base/field.hpp"
#include "scheme/model/ids.hpp"

namespace pircheck {

// Noise element i counts as message K + i, which has one position and is never permuted or mixed.
struct Symbol {
  MessageId message;
  Position position;
  constexpr auto operator<=>(const Symbol&) const = default;
};

using Monomial = std::vector<RandomId>;          // sorted, with repeats for powers; empty for 1
using Polynomial = std::map<Monomial, Element>;  // no zero values
using MonomialId = Id<struct MonomialTag>;       // in some numbering, in which 0 is 1
using RandomValues = std::vector<Element>;       // by RandomId

// A field element, or a reference into Scheme::polynomials. Elements leave the top bit free to tell which.
class Coefficient {
 public:
  constexpr Coefficient() = default;
  constexpr explicit Coefficient(Element constant) : bits_(constant) {}
  static constexpr Coefficient polynomial(std::size_t index) { return Coefficient(static_cast<Element>(index) | mark); }

  [[nodiscard]] constexpr bool is_constant() const { return (bits_ & mark) == 0; }
  [[nodiscard]] constexpr Element constant() const { return bits_; }
  [[nodiscard]] constexpr std::size_t polynomial_index() const { return bits_ & ~mark; }
  constexpr auto operator<=>(const Coefficient&) const = default;

 private:
  static constexpr Element mark = Element{1} << 31;
  Element bits_ = 1;
};

struct Term {
  Symbol symbol;
  Coefficient coefficient;
  constexpr auto operator<=>(const Term&) const = default;
};

// Sorted by symbol, each symbol once, no zero coefficient. A row without terms is still downloaded.
using Row = std::span<const Term>;

}  // namespace pircheck
