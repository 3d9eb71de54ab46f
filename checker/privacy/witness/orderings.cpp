#include "checker/privacy/witness/orderings.hpp"

#include <set>

#include "base/disjoint_sets.hpp"
#include "base/echelon.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

constexpr std::size_t most_ordering_terms = 20'000'000;

// Matches the rows that are sent with those received, one at a time. Sent rows that share random elements stand
// together, and between two such blocks only the set of received rows that are taken matters.
class OrderCounter {
 public:
  OrderCounter(const Scheme& scheme, CaseId id, const Group& group, const View& query)
      : scheme_(scheme), query_(query), sent_(source_rows(scheme, id, group)), taken_(sent_.size()) {
    DisjointSets linked(sent_.size());
    std::map<RandomId, std::uint32_t> first_rows;
    for (std::uint32_t row = 0; row < sent_.size(); ++row) {
      for (const RandomId random : randoms_in(scheme, std::span(&sent_[row], 1)))
        linked.unite(first_rows.emplace(random, row).first->second, row);
    }
    for (std::uint32_t row = 0; row < sent_.size(); ++row) order_.emplace_back(linked.find(row), row);
    std::ranges::sort(order_);
  }

  Rational in_written_order() {
    Echelon equations = no_equations();
    for (std::size_t row = 0; row < sent_.size(); ++row) equate(row, row, equations);
    return chance_of(equations);
  }

  Rational from_block_at(std::size_t step) {
    if (step == order_.size()) return 1;
    if (const auto found = known_.find(taken_); found != known_.end()) return found->second;
    const Rational chance = from(step, no_equations());
    return known_.emplace(taken_, chance).first->second;
  }

 private:
  // Column 0 is the constant.
  [[nodiscard]] Echelon no_equations() const {
    Echelon equations;
    equations.reset(scheme_.field, 1 + scheme_.random_names.size());
    return equations;
  }

  [[nodiscard]] Rational chance_of(const Echelon& equations) const {
    return equations.is_pivot(0) ? 0 : 1 / Rational(scheme_.field.size()).pow(equations.rank());
  }

  void equate(std::size_t sent, std::size_t received, Echelon& equations) const {
    const Field field = scheme_.field;
    std::map<Symbol, Polynomial> differences;
    for (const Term& term : scheme_.row(sent_[sent])) differences[term.symbol] = scheme_.polynomial(term.coefficient);
    for (const Term& term : query_.rows[received]) {
      Element& constant = differences[term.symbol][Monomial()];
      constant = field.add(constant, field.negate(term.coefficient.constant()));
    }
    for (const auto& [symbol, difference] : differences) {
      SparseVector equation;
      for (const auto& [monomial, value] : difference) {
        if (value != 0) equation.push_back({static_cast<Column>(monomial.empty() ? 0 : monomial[0].number()), value});
      }
      equations.insert(equation);
    }
  }

  // Equal received rows are tried once, so the orders are disjoint events.
  Rational from(std::size_t step, const Echelon& equations) {
    const auto [block, row] = order_[step];
    const bool block_ends = step + 1 == order_.size() || order_[step + 1].first != block;
    const auto member = std::ranges::upper_bound(query_.starts, row);
    std::set<std::vector<Term>> tried;
    Rational total;
    for (std::size_t received = member[-1]; received < member[0]; ++received) {
      const Row terms = query_.rows[received];
      if (taken_[received] || !tried.emplace(terms.begin(), terms.end()).second) continue;
      if ((work_ += sent_.size() + 20 * (1 + scheme_.row(sent_[row]).size()) + scheme_.random_names.size()) >
          most_ordering_terms)
        throw Undecided("the rows have too many orders");
      Echelon further = equations;
      equate(row, received, further);
      if (further.is_pivot(0)) continue;
      taken_[received] = true;
      total += block_ends ? chance_of(further) * from_block_at(step + 1) : from(step + 1, further);
      taken_[received] = false;
    }
    return total;
  }

  const Scheme& scheme_;
  const View& query_;
  std::vector<RowId> sent_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> order_;  // each sent row, after its block
  std::vector<bool> taken_;
  std::map<std::vector<bool>, Rational> known_;
  std::size_t work_ = 0;
};

}  // namespace

Rational chance_by_solving(const Scheme& scheme, CaseId id, const Group& group, const View& query) {
  constexpr std::size_t most_rows = 1'000;  // each is a level of recursion
  if (view_of(scheme, id, group, zero_values(scheme)).starts != query.starts) return 0;
  OrderCounter counter(scheme, id, group, query);
  if (scheme.order == Order::written) return counter.in_written_order();
  if (query.rows.size() > most_rows) throw Undecided("the rows have too many orders");
  return counter.from_block_at(0);
}

}  // namespace pircheck
