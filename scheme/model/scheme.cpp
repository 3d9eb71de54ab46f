#include "scheme/model/scheme.hpp"

namespace pircheck {

namespace {

void ensure_normal(const Problem& problem, const FlatRows<Term>& rows, std::size_t polynomials) {
  const MessageId past_noise = problem.noise(problem.noise_names.size()).message;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Term* previous = nullptr;
    for (const Term& term : rows[index]) {
      const auto [message, position] = term.symbol;
      const Coefficient coefficient = term.coefficient;
      ensure(
          (problem.is_noise(message) ? message < past_noise && position == Position(0)
                                     : position < problem.length_of(message).end()) &&
              (previous == nullptr || previous->symbol < term.symbol) &&
              (coefficient.is_constant() ? coefficient.constant() != 0 && coefficient.constant() < problem.field.size()
                                         : coefficient.polynomial_index() < polynomials),
          "a row is not in normal form");
      previous = &term;
    }
  }
}

void ensure_sent_normal(const Scheme& scheme) {
  const Sent& sent = scheme.sent;
  if (!sent.is_given()) return;
  ensure(sent.values.size() + 1 == scheme.query_starts.size() && !scheme.scrambles(),
         "what is sent is not given for each query, or the rows are changed afterwards");
  for (std::size_t query = 0; query < sent.values.size(); ++query) {
    EntryId least;
    for (const auto& [entry, element, text] : sent.values[query]) {
      ensure(entry >= least && entry.index() < sent.names.size() && text <= sent.texts.size() &&
                 (text == 0 || element == Coefficient(0)) &&
                 (element.is_constant() ? element.constant() < scheme.field.size()
                                        : element.polynomial_index() < scheme.polynomials.size()),
             "what is sent is not in normal form");
      least = entry.next();
    }
  }
}

}  // namespace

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
  if (!other.places.empty()) places.push_back(std::size_t{other.places[row.index()]});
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

DatabaseId Scheme::database_of(RowId row) const {
  const auto slot = static_cast<std::size_t>(std::ranges::upper_bound(query_starts, row) - query_starts.begin()) - 1;
  return DatabaseId(slot % databases.size());
}

std::vector<DemandId> given_wants(const Scheme& scheme) {
  std::vector<bool> given(scheme.demand_ids().size());
  for (const Case& entry : scheme.cases) given[entry.want.index()] = true;
  std::vector<DemandId> wants;
  for (const DemandId want : scheme.demand_ids()) {
    if (given[want.index()]) wants.push_back(want);
  }
  return wants;
}

std::vector<DemandId> missing_wants(const Scheme& scheme) {
  const std::vector<DemandId> given = given_wants(scheme);
  std::vector<DemandId> wants;
  for (const DemandId want : scheme.demand_ids()) {
    if (!std::ranges::binary_search(given, want)) wants.push_back(want);
  }
  return wants;
}

void ensure_well_formed(const Problem& problem) {
  const std::vector<Length>& lengths = problem.lengths;
  const auto size = [](Length length) { return length.size(); };
  ensure(lengths.empty() ||
             (lengths.size() == problem.messages.size() && std::ranges::max(lengths, {}, size) == problem.length &&
              std::ranges::min(lengths, {}, size) != problem.length),
         "the lengths are not one for each message, or are equal, or the length is not their largest");
  ensure_normal(problem, problem.cache, 0);
  for (const FlatRows<Term>& held : problem.store) ensure_normal(problem, held, 0);
  const auto one_each = [&](const auto& list) { return list.empty() || list.size() == problem.databases.size(); };
  ensure(one_each(problem.code) && one_each(problem.store), "a database has no storage");
  for (const std::vector<Element>& share : problem.code)
    ensure(!share.empty() && share.size() == problem.stripe() && std::ranges::max(share) < problem.field.size(),
           "a code is misshapen");
  ensure(!fault_in(problem), "the settings contradict each other");
}

void ensure_well_formed(const Scheme& scheme, Wants wants) {
  ensure_well_formed(static_cast<const Problem&>(scheme));
  ensure(scheme.databases.size() > 0 && scheme.symbol_count() > 0 && !scheme.cases.empty(), "a scheme is empty");
  ensure(scheme.collude.size() > 0 && scheme.collude.size() <= scheme.databases.size(), "no group can collude");
  ensure(scheme.query_starts.size() == scheme.cases.size() * scheme.databases.size() + 1, "a query is missing");
  std::vector<Rational> totals(scheme.demand_ids().size());
  for (const Case& entry : scheme.cases) {
    ensure(entry.want.index() < totals.size() && entry.probability.sign() > 0, "a case is impossible");
    totals[entry.want.index()] += entry.probability;
  }
  for (const Rational& total : totals)
    ensure(total == 1 || (wants == Wants::some && total.is_zero()), "a want's probabilities do not sum to 1");
  ensure_normal(scheme, scheme.rows, scheme.polynomials.size());
  ensure_sent_normal(scheme);
  ensure(!fault_in(scheme), "the settings contradict each other");
}

}  // namespace pircheck
