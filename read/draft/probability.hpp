// Probabilities as people write them: 1/3, 0.25, 40%, (1-p)/2, p^2 q.
#pragma once

#include <map>
#include <set>

#include "base/rational.hpp"
#include "base/text/source.hpp"

namespace pircheck {

// Papers on leaks write e^ε, which takes a value of its own: ε itself is then seldom a fraction.
constexpr std::string_view exponential = "e^epsilon";

// A fraction, a decimal or a percentage, and nothing else.
std::optional<Rational> parse_number(std::string_view text);

// Whether the text has the look of arithmetic on numbers, single small letters and Greek letters.
bool is_arithmetic(std::string_view text);

// Whether the text can be little else than a probability: a number strictly between 0 and 1, or arithmetic in p.
bool is_plainly_probability(std::string_view text);

// The names in an expression that have no value: "p", "p1", "epsilon".
std::set<std::string> unset_names(const Fragment& text, const std::map<std::string, Rational>& values);

// Throws InputError if the text is not an expression, or a name has no value.
Rational evaluate(const Source& source, const Fragment& text, const std::map<std::string, Rational>& values);

}  // namespace pircheck
