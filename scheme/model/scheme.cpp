#include "scheme/model/scheme.hpp"

#include <fmt/format.h>

namespace pircheck {

void Overrides::apply(Settings& settings) const {
  settings.field = field.value_or(settings.field);
  settings.collude = collude.value_or(settings.collude);
  settings.randomize = randomize.value_or(settings.randomize);
  settings.order = order.value_or(settings.order);
  if (settings.collude.size() > settings.databases.size()) {
    throw InputError(fmt::format("{} databases cannot collude when there are only {}; lower --collude",
                                 settings.collude.size(), settings.databases.size()));
  }
}

std::string Provenance::file_of(RowId row) const {
  const auto next = files.upper_bound(row);
  return next == files.begin() ? "" : std::prev(next)->second;
}

void Provenance::add_row(std::uint32_t line, const std::string& file) {
  if (files.empty() ? !file.empty() : files.rbegin()->second != file) files.emplace(RowId(lines.size()), file);
  lines.push_back(line);
}

void Provenance::copy_row(const Provenance& other, RowId row) {
  if (!other.lines.empty()) add_row(other.lines[row.index()], other.file_of(row));
}

Polynomial Scheme::polynomial(Coefficient coefficient) const {
  if (coefficient.is_constant()) return {{Monomial(), coefficient.constant()}};
  return polynomials[coefficient.polynomial_index()];
}

Element Scheme::evaluate(Coefficient coefficient, const RandomValues& values) const {
  if (coefficient.is_constant()) return coefficient.constant();
  Element sum = 0;
  for (const auto& [monomial, factor] : polynomials[coefficient.polynomial_index()]) {
    Element product = factor;
    for (const RandomId random : monomial) product = field.multiply(product, values[random.index()]);
    sum = field.add(sum, product);
  }
  return sum;
}

std::vector<std::string> default_message_names(MessageCount messages) {
  std::vector<std::string> names;
  for (const MessageId message : messages) {
    names.push_back(messages.size() <= 26 ? std::string(1, static_cast<char>('a' + message.index()))
                                          : fmt::format("W{}", message.number()));
  }
  return names;
}

std::vector<MessageId> given_wants(const Scheme& scheme) {
  std::vector<bool> given(scheme.messages.size());
  for (const Case& entry : scheme.cases) given[entry.want.index()] = true;
  std::vector<MessageId> wants;
  for (const MessageId message : scheme.messages) {
    if (given[message.index()]) wants.push_back(message);
  }
  return wants;
}

std::vector<MessageId> missing_wants(const Scheme& scheme) {
  const std::vector<MessageId> given = given_wants(scheme);
  std::vector<MessageId> wants;
  for (const MessageId message : scheme.messages) {
    if (!std::ranges::binary_search(given, message)) wants.push_back(message);
  }
  return wants;
}

void ensure_well_formed(const Scheme& scheme, Wants wants) {
  ensure(scheme.databases.size() > 0 && scheme.symbol_count() > 0 && !scheme.cases.empty(), "a scheme is empty");
  ensure(scheme.collude.size() > 0 && scheme.collude.size() <= scheme.databases.size(), "no group can collude");
  ensure(scheme.query_starts.size() == scheme.cases.size() * scheme.databases.size() + 1, "a query is missing");
  std::vector<Rational> totals(scheme.messages.size());
  for (const Case& entry : scheme.cases) {
    ensure(entry.want.index() < totals.size() && entry.probability.sign() > 0, "a case is impossible");
    totals[entry.want.index()] += entry.probability;
  }
  for (const Rational& total : totals)
    ensure(total == 1 || (wants == Wants::some && total.is_zero()), "a want's probabilities do not sum to 1");
  for (std::size_t index = 0; index < scheme.rows.size(); ++index) {
    const Term* previous = nullptr;
    for (const Term& term : scheme.rows[index]) {
      const Coefficient coefficient = term.coefficient;
      ensure(
          term.symbol.message < scheme.messages.end() && term.symbol.position < scheme.length.end() &&
              (previous == nullptr || previous->symbol < term.symbol) &&
              (coefficient.is_constant() ? coefficient.constant() != 0 && coefficient.constant() < scheme.field.size()
                                         : coefficient.polynomial_index() < scheme.polynomials.size()),
          "a row is not in normal form");
      previous = &term;
    }
  }
}

}  // namespace pircheck
