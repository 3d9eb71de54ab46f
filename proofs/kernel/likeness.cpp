#include "proofs/kernel/likeness.hpp"

#include "base/echelon.hpp"
#include "proofs/kernel/forms.hpp"
#include "scheme/model/polynomials.hpp"

namespace pircheck::kernel {

namespace {

using Moves = std::map<RandomId, Polynomial>;

// Elements that stay are rows of the identity, so only the block of those that move counts.
void require_invertible(const Scheme& scheme, const Moves& moved) {
  Echelon echelon;
  echelon.reset(scheme.field, scheme.random_names.size());
  for (const auto& [random, image] : moved) {
    SparseVector row;
    for (const auto& [monomial, value] : image) {
      require(monomial.size() <= 1, "a change of the random elements is not affine");
      if (!monomial.empty() && moved.contains(monomial[0]))
        row.push_back({static_cast<Column>(monomial[0].index()), value});
    }
    require(echelon.insert(row).has_value(), "a change of the random elements is not invertible");
  }
}

Polynomial substituted(Field field, const Polynomial& polynomial, const Moves& moved) {
  Polynomial sum;
  for (const auto& [monomial, value] : polynomial) {
    Monomial staying = monomial;
    std::erase_if(staying, [&](RandomId random) { return moved.contains(random); });
    Polynomial product{{std::move(staying), value}};
    for (const RandomId random : monomial) {
      if (!moved.contains(random)) continue;
      if (product.size() * moved.at(random).size() > limits::expansion)
        throw Undecided("a change of the random elements multiplies out to too many terms");
      Polynomial longer;
      add_product(field, product, moved.at(random), longer);
      product = std::move(longer);
    }
    add_reduced(field, product, 1, sum);
  }
  return sum;
}

using PolynomialRow = std::vector<std::pair<Symbol, Polynomial>>;

std::vector<PolynomialRow> rows_under(const Scheme& scheme, RowRange query, const Moves& moved) {
  std::vector<PolynomialRow> rows;
  for (const RowId id : query) {
    PolynomialRow& row = rows.emplace_back();
    for (const Term& term : scheme.row(id)) {
      if (Polynomial image = substituted(scheme.field, scheme.polynomial(term.coefficient), moved); !image.empty())
        row.emplace_back(term.symbol, std::move(image));
    }
  }
  if (scheme.order == Order::sorted) std::ranges::sort(rows);
  return rows;
}

}  // namespace

void check_likeness(const Scheme& scheme, const Group& group, CaseId id, const Likeness& likeness) {
  require(likeness.like < scheme.case_ids().end(), "a case is like one that is not there");
  require_invertible(scheme, likeness.moved);
  if (likeness.like == id && likeness.moved.empty()) return;
  for (const DatabaseId database : group) {
    require(rows_under(scheme, scheme.query(id, database), {}) ==
                rows_under(scheme, scheme.query(likeness.like, database), likeness.moved),
            "a change of the random elements does not turn one case's query into the other's");
  }
}

}  // namespace pircheck::kernel
