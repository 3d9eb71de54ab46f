#include "checker/decodability/lifted.hpp"

#include <set>

#include "scheme/model/polynomials.hpp"

namespace pircheck {

LinearSystem lifted(const Scheme& scheme, const QuestionRows& rows, Column wanted,
                    const std::vector<Monomial>& multipliers) {
  std::map<std::pair<Column, Monomial>, Column> columns;
  for (const auto row : rows) {
    for (const Summand& summand : row) {
      if (summand.column < wanted) columns[{summand.column, {}}];
    }
  }
  LinearSystem system{scheme.field, {}, 0, {}};
  for (auto& [name, column] : columns) column = system.wanted++;
  for (const Monomial& multiplier : multipliers) {
    for (const auto row : rows) {
      for (const Summand& summand : row) {
        Polynomial product;
        add_product(scheme.field, {{multiplier, summand.factor}}, scheme.polynomial(summand.coefficient), product);
        for (const auto& [monomial, value] : product)
          system.rows.push({columns.try_emplace({summand.column, monomial}, columns.size()).first->second, value});
      }
      system.rows.end_row();
    }
  }
  system.symbols.resize(columns.size());
  return system;
}

std::vector<Monomial> affine_multipliers(const Scheme& scheme, const QuestionRows& rows) {
  constexpr std::size_t most_multiplied_terms = 1'000'000;
  std::set<Monomial> multipliers{Monomial()};
  std::size_t terms = 0;
  for (const auto row : rows) {
    terms += row.size();
    for (const Summand& summand : row) {
      for (const auto& [monomial, value] : scheme.polynomial(summand.coefficient)) {
        for (const RandomId random : monomial) multipliers.insert({random});
      }
    }
  }
  if (terms * (multipliers.size() - 1) > most_multiplied_terms) return {};
  return {multipliers.begin(), multipliers.end()};
}

std::vector<kernel::Weights> find_weights(const Scheme& scheme, const Question& question, const Deadline& deadline) {
  QuestionRows rows;
  for (std::size_t row = 0; row < question.rows.size(); ++row) rows.push_back(question.rows[row]);
  std::vector<Monomial> multipliers(1);
  auto combinations = find_combinations(lifted(scheme, rows, question.wanted, multipliers), deadline);
  if (!combinations) {
    multipliers = affine_multipliers(scheme, rows);
    combinations = find_combinations(lifted(scheme, rows, question.wanted, multipliers), deadline);
  }
  if (!combinations || combinations->size() != question.wanted)
    throw Undecided("no weights of degree 0 or 1 in the random elements serve for all their values");
  std::vector<kernel::Weights> weights(question.wanted);
  for (Column column = 0; column < question.wanted; ++column) {
    for (const Entry entry : (*combinations)[column])
      weights[column][entry.column % rows.size()][multipliers[entry.column / rows.size()]] = entry.value;
  }
  return weights;
}

}  // namespace pircheck
