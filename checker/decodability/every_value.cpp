// Each set of rows linked by shared symbols is settled by the first of these that applies:
//  1. One recipe for all values. Treat every product monomial·symbol as an unknown of its own. If that system
//     decodes, its recipe is a polynomial identity.
//  2. Trying each random element alone at 1, and a few arbitrary values, which can only refute.
//  3. Enumeration of the random elements that occur in those rows.
//  4. Recipes whose weights are affine in the random elements: as 1, with each row also multiplied by each element.
//  5. Solving for values at which a chosen setting of the unknowns answers zero; then trying small values and the
//     roots of coefficients. These can only refute.
#include "checker/decodability/every_value.hpp"

#include <fmt/format.h>

#include <random>
#include <set>

#include "base/words.hpp"
#include "checker/decodability/lifted.hpp"
#include "scheme/model/polynomials.hpp"
#include "scheme/model/random_values.hpp"

namespace pircheck {

namespace {

constexpr std::size_t most_enumerated_terms = 30'000'000;
constexpr std::size_t trials = 256;
constexpr std::size_t arbitrary_trials = 8;

class Component {
 public:
  Component(const Scheme& scheme, const Question& question, QuestionRows rows, Decider& decider)
      : scheme_(scheme), rows_(std::move(rows)), decider_(decider), past_wanted_(question.wanted) {
    std::set<RandomId> randoms;
    for (const auto row : rows_) {
      terms_ += row.size();
      for (const Summand& summand : row) {
        if (summand.column < question.wanted) wanted_.emplace(summand.column, wanted_.size());
        if (summand.coefficient.is_constant()) continue;
        for (const auto& entry : scheme.polynomials[summand.coefficient.polynomial_index()])
          randoms.insert(entry.first.begin(), entry.first.end());
      }
    }
    randoms_.assign(randoms.begin(), randoms.end());
  }

  std::optional<RandomValues> failing_values() {
    if (!decider_.decide(lifted(scheme_, rows_, past_wanted_, {Monomial()}))) return std::nullopt;
    if (count_values(scheme_, randoms_) > trials) {
      if (auto values = try_plain_values()) return values;
    }
    if (count_values(scheme_, randoms_) * terms_ <= most_enumerated_terms) return enumerate();
    if (const auto multipliers = affine_multipliers(scheme_, rows_); !multipliers.empty()) {
      if (!decider_.decide(lifted(scheme_, rows_, past_wanted_, multipliers))) return std::nullopt;
    }
    if (auto values = try_solved_values()) return values;
    if (auto values = try_likely_values()) return values;
    throw Undecided(
        fmt::format("no recipe of degree 0 or 1 in the random elements works for all their {} values, "
                    "which are too many to list, and none of those tried fails",
                    with_commas(count_values(scheme_, randoms_).brief(20))));
  }

 private:
  bool fails_at(const RandomValues& values) {
    std::map<Column, Column> columns = wanted_;
    LinearSystem system{scheme_.field, {}, static_cast<Column>(wanted_.size()), {}};
    for (const auto row : rows_) {
      for (const Summand& term : row) {
        const Element value = scheme_.field.multiply(term.factor, scheme_.evaluate(term.coefficient, values));
        if (value != 0) system.rows.push({columns.try_emplace(term.column, columns.size()).first->second, value});
      }
      system.rows.end_row();
    }
    system.symbols.resize(columns.size());
    return decider_.decide(system).has_value();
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

  // With the unknowns fixed, affine coefficients make the rows linear in the random elements. Column 0 is the constant.
  [[nodiscard]] RandomValues values_that_cancel(const std::function<Element(Column)>& unknown) const {
    const Field field = scheme_.field;
    Echelon echelon;
    echelon.reset(field, scheme_.random_names.size() + 1, 1);
    for (const auto row : rows_) {
      Polynomial sum;
      for (const Summand& term : row)
        add_reduced(field, scheme_.polynomial(term.coefficient), field.multiply(term.factor, unknown(term.column)),
                    sum);
      SparseVector equation;
      for (const auto& [monomial, value] : sum) {
        if (monomial.size() <= 1)
          equation.push_back({monomial.empty() ? 0 : static_cast<Column>(monomial[0].number()), value});
      }
      echelon.insert(equation);
    }
    RandomValues values = zero_values(scheme_);
    const FlatRows<Entry> solved = echelon.reduced(static_cast<Column>(values.size() + 1));
    for (std::size_t row = 0; row < solved.size(); ++row) {
      if (solved[row][0].column == 0) values[solved[row].back().column - 1] = field.negate(solved[row][0].value);
    }
    return values;
  }

  // Each wanted unknown alone, and then arbitrary values of all.
  std::optional<RandomValues> try_solved_values() {
    std::minstd_rand generator;  // the same trials on every run
    auto alone = wanted_.begin();
    for (std::size_t trial = 0; trial < 2 * arbitrary_trials; ++trial) {
      std::map<Column, Element> unknowns;
      const bool is_alone = trial < arbitrary_trials && alone != wanted_.end();
      if (is_alone) unknowns[alone++->first] = 1;
      RandomValues values = values_that_cancel([&](Column column) {
        return unknowns.try_emplace(column, is_alone ? 0 : scheme_.field.reduce(generator())).first->second;
      });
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
  QuestionRows rows_;
  std::vector<RandomId> randoms_;
  Decider& decider_;
  Column past_wanted_;
  std::map<Column, Column> wanted_;  // those in these rows, renumbered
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
  std::map<std::uint32_t, QuestionRows> parts;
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
