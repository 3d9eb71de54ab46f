// Each set of rows linked by shared symbols is settled by the first of these that applies:
//  1. One recipe for all values. Treat every product monomial·symbol as an unknown of its own. If that system
//     decodes, its recipe is a polynomial identity.
//  2. Trying each random element alone at 1, and a few arbitrary values, which can only refute.
//  3. Enumeration of the random elements that occur in those rows.
//  4. Recipes whose weights are affine in the random elements: as 1, with each row also multiplied by each element.
//  5. Trying small values and the roots of coefficients, which can only refute.
#include "checker/decodability/every_value.hpp"

#include <fmt/format.h>

#include <array>
#include <random>
#include <set>

#include "base/words.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

constexpr std::size_t most_enumerated_terms = 30'000'000;
constexpr std::size_t most_multiplied_terms = 1'000'000;
constexpr std::size_t trials = 256;
constexpr std::size_t arbitrary_trials = 8;

using Rows = std::vector<std::span<const Summand>>;

class Component {
 public:
  Component(const Scheme& scheme, const Question& question, Rows rows, Decider& decider)
      : scheme_(scheme), rows_(std::move(rows)), decider_(decider) {
    std::set<RandomId> randoms;
    for (const auto row : rows_) {
      terms_ += row.size();
      for (const Summand& summand : row) {
        if (summand.column < question.wanted) wanted_.emplace(std::pair(summand.column, Monomial()), wanted_.size());
        if (summand.coefficient.is_constant()) continue;
        for (const auto& entry : scheme.polynomials[summand.coefficient.polynomial_index()])
          randoms.insert(entry.first.begin(), entry.first.end());
      }
    }
    randoms_.assign(randoms.begin(), randoms.end());
  }

  std::optional<RandomValues> failing_values() {
    if (!decider_.decide(lifted({Monomial()}))) return std::nullopt;
    if (count_values(scheme_, randoms_) > trials) {
      if (auto values = try_plain_values()) return values;
    }
    if (count_values(scheme_, randoms_) * terms_ <= most_enumerated_terms) return enumerate();
    if (terms_ * randoms_.size() <= most_multiplied_terms) {
      std::vector<Monomial> multipliers(1);
      for (const RandomId random : randoms_) multipliers.push_back({random});
      if (!decider_.decide(lifted(multipliers))) return std::nullopt;
    }
    if (auto values = try_likely_values()) return values;
    throw Undecided(
        fmt::format("no recipe of degree 0 or 1 in the random elements works for all their {} values, "
                    "which are too many to list, and none of those tried fails",
                    with_commas(count_values(scheme_, randoms_).brief(20))));
  }

 private:
  using Columns = std::map<std::pair<Column, Monomial>, Column>;

  // `expand` gives a coefficient's polynomial.
  template <class Expand>
  [[nodiscard]] LinearSystem system_of(const std::vector<Monomial>& multipliers, const Expand& expand) const {
    Columns columns = wanted_;
    LinearSystem system{scheme_.field, {}, static_cast<Column>(wanted_.size()), {}};
    for (const Monomial& multiplier : multipliers) {
      for (const auto row : rows_) {
        for (const Summand& term : row) {
          for (const auto& [monomial, value] : expand(term.coefficient)) {
            Monomial product;
            std::merge(monomial.begin(), monomial.end(), multiplier.begin(), multiplier.end(),
                       std::back_inserter(product));
            const Column column = columns.emplace(std::pair(term.column, product), columns.size()).first->second;
            if (value != 0) system.rows.push({column, scheme_.field.multiply(term.factor, value)});
          }
        }
        system.rows.end_row();
      }
    }
    system.symbols.resize(columns.size());
    return system;
  }

  [[nodiscard]] LinearSystem lifted(const std::vector<Monomial>& multipliers) const {
    return system_of(multipliers, [&](Coefficient coefficient) { return scheme_.polynomial(coefficient); });
  }

  bool fails_at(const RandomValues& values) {
    const auto evaluated = [&](Coefficient coefficient) {
      return std::array{std::pair(Monomial(), scheme_.evaluate(coefficient, values))};
    };
    return decider_.decide(system_of({Monomial()}, evaluated)).has_value();
  }

  std::optional<RandomValues> enumerate() {
    RandomValues values = zero_values(scheme_);
    do {
      if (fails_at(values)) return values;
    } while (next_values(values, randoms_, scheme_.field));
    return std::nullopt;
  }

  std::optional<RandomValues> try_plain_values() {
    std::minstd_rand generator;  // the same trials on every run
    const std::size_t alone = std::min(randoms_.size(), most_enumerated_terms / terms_);
    for (std::size_t trial = 0; trial < arbitrary_trials + alone; ++trial) {
      RandomValues values = zero_values(scheme_);
      if (trial < alone) values[randoms_[trial].index()] = 1;
      for (const RandomId random : trial < alone ? std::span<const RandomId>() : randoms_)
        values[random.index()] = scheme_.field.reduce(generator());
      if (fails_at(values)) return values;
    }
    return std::nullopt;
  }

  // Moves one element so that the coefficient vanishes, if it is affine in that element.
  void aim_at_root(Coefficient coefficient, RandomValues& values) const {
    const Polynomial polynomial = scheme_.polynomial(coefficient);
    if (polynomial.rbegin()->first.empty()) return;
    const Field field = scheme_.field;
    Element& moved = values[polynomial.rbegin()->first[0].index()];
    moved = 0;
    const Element at_zero = scheme_.evaluate(coefficient, values);
    moved = 1;
    const Element fall = field.add(at_zero, field.negate(scheme_.evaluate(coefficient, values)));
    if (fall != 0) moved = field.multiply(at_zero, field.invert(fall));
  }

  std::optional<RandomValues> try_likely_values() {
    std::vector<Coefficient> coefficients;
    for (const auto row : rows_) {
      for (const Summand& term : row) coefficients.push_back(term.coefficient);
    }
    std::minstd_rand generator;  // the same trials on every run
    const Field field = scheme_.field;
    for (std::size_t trial = 0; trial < trials; ++trial) {
      RandomValues values = zero_values(scheme_);
      for (const RandomId random : randoms_) {
        const Element small = field.reduce(field.size() - 1 + generator() % 4);
        values[random.index()] = trial < 4 ? field.reduce(field.size() - 1 + trial) : small;
      }
      if (fails_at(values)) return values;
      aim_at_root(coefficients[trial % coefficients.size()], values);
      if (fails_at(values)) return values;
    }
    return std::nullopt;
  }

  const Scheme& scheme_;
  Rows rows_;
  std::vector<RandomId> randoms_;
  Decider& decider_;
  Columns wanted_;
  std::size_t terms_ = 0;
};

}  // namespace

std::optional<RandomValues> find_failing_values(const Scheme& scheme, const Question& question, Decider& decider) {
  // This also catches a wanted symbol that is in no row, and so in no part.
  LinearSystem at_zero;
  evaluate(scheme, question, zero_values(scheme), at_zero);
  if (decider.decide(at_zero)) return zero_values(scheme);

  const FlatRows<Summand>& rows = question.rows;
  DisjointSets linked(question.symbols.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const Summand& summand : rows[row]) linked.unite(rows[row][0].column, summand.column);
  }
  std::map<std::uint32_t, Rows> parts;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (!rows[row].empty()) parts[linked.find(rows[row][0].column)].push_back(rows[row]);
  }
  std::string undecided;
  for (auto& [root, part] : parts) {
    try {
      if (auto values = Component(scheme, question, std::move(part), decider).failing_values()) return values;
    } catch (const Undecided& reason) {
      undecided = reason.what();
    }
  }
  if (!undecided.empty()) throw Undecided(undecided);
  return std::nullopt;
}

}  // namespace pircheck
