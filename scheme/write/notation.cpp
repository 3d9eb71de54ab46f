#include "scheme/write/notation.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

// A name is a stem and perhaps a number: "W12" is {"W", "12"}.
std::pair<std::string, std::string> split_name(const std::string& name, Notation notation) {
  const std::size_t end = name.find_last_not_of("0123456789") + 1;
  std::string stem;
  for (const char c : name.substr(0, end)) stem += c == '_' && notation == Notation::latex ? "\\_" : std::string(1, c);
  if (notation == Notation::latex && stem.size() > 1) stem = "\\mathit{" + stem + "}";
  return {stem, name.substr(end)};
}

std::string spell_polynomial(const Scheme& scheme, const Polynomial& polynomial, Notation notation) {
  std::vector<std::string> summands;
  for (const auto& [monomial, factor] : polynomial) {
    std::vector<std::string> factors;
    if (factor != 1 || monomial.empty()) factors.push_back(std::to_string(factor));
    for (const RandomId random : monomial) factors.push_back(spell_name(scheme.random_names[random.index()], notation));
    summands.push_back(join(factors, notation == Notation::latex ? "\\cdot " : "*"));
  }
  if (polynomial.begin()->first.empty()) std::rotate(summands.begin(), summands.begin() + 1, summands.end());
  return summands.size() == 1 ? summands[0] : "(" + join(summands, "+") + ")";
}

}  // namespace

std::string spell_name(const std::string& name, Notation notation) {
  if (notation == Notation::plain) return name;
  const auto [stem, number] = split_name(name, notation);
  return number.empty() ? stem : stem + "_{" + number + "}";
}

std::string spell(const Settings& settings, Symbol symbol, Notation notation) {
  const std::string& name = settings.name(symbol.message);
  if (settings.length.size() == 1 || settings.is_noise(symbol.message)) return spell_name(name, notation);
  const std::string position = std::to_string(symbol.position.number());
  if (name.ends_with(']')) return name.substr(0, name.size() - 1) + "," + position + "]";
  if (notation == Notation::plain && !is_digit(name.back())) return name + position;
  const auto [stem, number] = split_name(name, notation);
  return stem + "_{" + (number.empty() ? "" : number + ",") + position + "}";
}

std::string spell(const Scheme& scheme, const SentValue& value) {
  const Sent& sent = scheme.sent;
  const std::string start = sent.names[value.entry.index()] + " = ";
  if (value.text > 0) return start + sent.texts[value.text - 1];
  if (value.element.is_constant()) return start + std::to_string(value.element.constant());
  return start + spell_polynomial(scheme, scheme.polynomial(value.element), Notation::plain);
}

std::string spell(const Scheme& scheme, const Term& term, Notation notation) {
  const std::string symbol = spell(scheme, term.symbol, notation);
  if (term.coefficient.is_constant()) {
    return term.coefficient.constant() == 1 ? symbol : std::to_string(term.coefficient.constant()) + symbol;
  }
  return spell_polynomial(scheme, scheme.polynomial(term.coefficient), notation) +
         (notation == Notation::latex ? "\\cdot " : "*") + symbol;
}

std::string spell(const Scheme& scheme, Row row, Notation notation) {
  if (row.empty()) return "0";
  return join(spell_each(row, [&](const Term& term) { return spell(scheme, term, notation); }), "+");
}

std::string spell_unknown(const Settings& settings, Symbol unknown) {
  const std::size_t stripe = settings.is_noise(unknown.message) ? 1 : settings.stripe();
  const std::size_t index = unknown.position.index();
  return spell(settings, Symbol{unknown.message, Position(index / stripe)}) +
         (stripe > 1 ? fmt::format("[{}]", index % stripe + 1) : "");
}

std::string spell_unknown(const Settings& settings, Row sum) {
  const auto spell_term = [&](const Term& term) {
    const Element factor = term.coefficient.constant();
    return (factor == 1 ? "" : std::to_string(factor)) + spell_unknown(settings, term.symbol);
  };
  return join(spell_each(sum, spell_term), "+");
}

std::string spell_share(const std::vector<Element>& share) {
  std::vector<std::string> terms;
  for (std::size_t part = 0; part < share.size(); ++part) {
    // The last is written even if it is zero, since it gives the stripe's size.
    if (share[part] != 0 || part + 1 == share.size())
      terms.push_back(fmt::format("{}x{}", share[part] == 1 ? "" : std::to_string(share[part]), part + 1));
  }
  return join(terms, "+");
}

std::string spell(DatabaseId database) { return fmt::format("DB{}", database.number()); }

std::string spell(const Group& group) {
  return join(spell_each(group, [](DatabaseId database) { return spell(database); }), "+");
}

}  // namespace pircheck
