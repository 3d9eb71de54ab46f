#include "checker/decodability/question.hpp"

namespace pircheck {

void evaluate(const Scheme& scheme, const Question& question, const RandomValues& values, LinearSystem& system) {
  system.field = scheme.field;
  system.wanted = question.wanted;
  system.symbols = question.symbols;
  system.rows.clear();
  for (std::size_t row = 0; row < question.rows.size(); ++row) {
    for (const Summand& summand : question.rows[row]) {
      const Element value = scheme.field.multiply(summand.factor, scheme.evaluate(summand.coefficient, values));
      if (value != 0) system.rows.push({summand.column, value});
    }
    system.rows.end_row();
  }
}

}  // namespace pircheck
