// A scheme's coefficients with their monomials numbered, which is quicker than going through their maps.
#pragma once

#include "scheme/model/polynomials.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

class MonomialTable {
 public:
  struct Part {
    MonomialId monomial;
    Element factor;
    bool operator==(const Part&) const = default;
  };

  explicit MonomialTable(const Scheme& scheme) {
    std::map<Monomial, MonomialId> numbers{{{}, {}}};
    for (const Polynomial& polynomial : scheme.polynomials) {
      Polynomial reduced;
      add_reduced(scheme.field, polynomial, 1, reduced);
      constants_.push_back(reduced.contains({}) ? reduced.extract(reduced.begin()).mapped() : 0);
      for (const auto& [monomial, factor] : reduced) {
        rests_.push({numbers.try_emplace(monomial, numbers.size()).first->second, factor});
      }
      rests_.end_row();
    }
  }

  [[nodiscard]] Element constant(Coefficient coefficient) const {
    return coefficient.is_constant() ? coefficient.constant() : constants_[coefficient.polynomial_index()];
  }
  // All but the constant, with x^p taken as x.
  [[nodiscard]] std::span<const Part> rest(Coefficient coefficient) const {
    return coefficient.is_constant() ? std::span<const Part>() : rests_[coefficient.polynomial_index()];
  }

 private:
  std::vector<Element> constants_;
  FlatRows<Part> rests_;
};

}  // namespace pircheck
