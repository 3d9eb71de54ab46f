// No outcome is listed. A row is stored for all values of the random elements when its residue is zero as a reduced
// polynomial. If mixing changes a message's part of it, the outcomes' differences span that whole message; if permuting
// does, they span all differences of two of its symbols. So those must be stored too.
#include "checker/storage/storage.hpp"

#include "checker/support/eliminate.hpp"
#include "scheme/model/polynomials.hpp"

namespace pircheck {

namespace {

// What one database stores. Columns are the flat indices of the unknowns.
class Span {
 public:
  Span(const Settings& settings, DatabaseId database, const Deadline& deadline) : settings_(settings) {
    FlatRows<Entry> rows;
    for (const HeldRow& row : stored_by(settings, {database})) {
      for (const Term& term : row.terms) rows.push({column_of(term.symbol), term.coefficient.constant()});
      rows.end_row();
    }
    const auto columns = static_cast<Column>(settings.symbol_count() + settings.noise_names.size());
    Echelon scratch;
    basis_ = reduced_form(settings.field, rows, columns, 0, columns, scratch, deadline);
    for (std::size_t row = 0; row < basis_.size(); ++row) row_of_[basis_[row].back().column] = row;
  }

  [[nodiscard]] std::size_t rank() const { return basis_.size(); }

  // What is left of a symbol after subtracting stored rows. This is linear, and zero exactly on the span.
  [[nodiscard]] SparseVector residue(Symbol symbol) const {
    const auto found = row_of_.find(column_of(symbol));
    if (found == row_of_.end()) return {{column_of(symbol), 1}};
    SparseVector rest;
    add_multiple(settings_.field, {}, settings_.field.negate(1),
                 basis_[found->second].first(basis_[found->second].size() - 1), rest);
    return rest;
  }

  // Zero on all that is stored and not on the row, if there are such values.
  [[nodiscard]] Combination separating_values(Row row) const {
    SparseVector sum;
    SparseVector next;
    for (const Term& term : row) {
      add_multiple(settings_.field, sum, term.coefficient.constant(), residue(term.symbol), next);
      sum.swap(next);
    }
    if (sum.empty()) return {};
    Combination values{{symbol_at(sum[0].column), 1}};
    for (std::size_t index = 0; index < basis_.size(); ++index) {
      const auto found = std::ranges::find(basis_[index], sum[0].column, &Entry::column);
      if (found != basis_[index].end())
        values[symbol_at(basis_[index].back().column)] = settings_.field.negate(found->value);
    }
    return values;
  }

 private:
  [[nodiscard]] Column column_of(Symbol symbol) const { return static_cast<Column>(settings_.flat_index(symbol)); }
  [[nodiscard]] Symbol symbol_at(Column column) const {
    if (column >= settings_.symbol_count()) return settings_.noise(column - settings_.symbol_count());
    return {MessageId(column / settings_.length.size()), Position(column % settings_.length.size())};
  }

  const Settings& settings_;
  FlatRows<Entry> basis_;
  std::map<Column, std::size_t> row_of_;
};

class StorageChecker {
 public:
  StorageChecker(const Scheme& scheme, DatabaseId database, const Deadline& deadline)
      : scheme_(scheme), span_(scheme, database, deadline) {}

  std::optional<StorageWitness> examine(CaseId id, RowId row) {
    std::map<Column, Polynomial> residues;
    std::map<MessageId, std::map<Position, Polynomial>> parts;
    for (const Term& term : scheme_.row(row)) {
      const Polynomial polynomial = scheme_.polynomial(term.coefficient);
      for (const Entry entry : span_.residue(term.symbol))
        add_reduced(scheme_.field, polynomial, entry.value, residues[entry.column]);
      if (scheme_.scrambles(term.symbol.message))
        add_reduced(scheme_.field, polynomial, 1, parts[term.symbol.message][term.symbol.position]);
    }
    for (const auto& [column, polynomial] : residues) {
      if (polynomial.empty()) continue;
      const RandomValues values = values_off_roots(scheme_, polynomial);
      return witness_among(id, row, values, {evaluated(row, values)});
    }
    for (const auto& [message, part] : parts) {
      const auto position = open_position(message);
      const Polynomial moves = position ? movement(message, part) : Polynomial();
      if (moves.empty()) continue;
      const RandomValues values = values_off_roots(scheme_, moves);
      return witness_among(id, row, values, outcomes(evaluated(row, values), {message, *position}));
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::vector<Term> evaluated(RowId row, const RandomValues& values) const {
    std::vector<Term> terms;
    for (const Term& term : scheme_.row(row)) {
      if (const Element value = scheme_.evaluate(term.coefficient, values); value != 0)
        terms.push_back({term.symbol, Coefficient(value)});
    }
    return terms;
  }

  // A symbol that is not stored, under mixing; under permutations, one whose difference from the first is not.
  std::optional<Position> open_position(MessageId message) {
    const auto [found, added] = open_.try_emplace(message);
    const SparseVector reference = scheme_.mixes() ? SparseVector() : span_.residue({message, Position(0)});
    for (Position position; added && !found->second && position < scheme_.length_of(message).end(); ++position) {
      if (span_.residue({message, position}) != reference) found->second = position;
    }
    return found->second;
  }

  // Not zero where the randomization changes this part of a row: mixing changes any, and permuting any with two
  // different coefficients.
  [[nodiscard]] Polynomial movement(MessageId message, const std::map<Position, Polynomial>& part) const {
    const bool full = scheme_.permutes() && part.size() == scheme_.length_of(message).size();
    for (const auto& [position, polynomial] : part) {
      Polynomial difference = polynomial;
      if (full) add_reduced(scheme_.field, part.begin()->second, scheme_.field.negate(1), difference);
      if (!difference.empty()) return difference;
    }
    return {};
  }

  // Two outcomes of the row that differ by a multiple of what is not stored.
  [[nodiscard]] std::vector<std::vector<Term>> outcomes(std::vector<Term> rest, Symbol open) const {
    std::vector<Element> first(scheme_.length_of(open.message).size());
    std::erase_if(rest, [&](const Term& term) {
      if (term.symbol.message == open.message) first[term.symbol.position.index()] = term.coefficient.constant();
      return term.symbol.message == open.message;
    });
    const std::size_t at = open.position.index();
    if (scheme_.mixes()) {
      std::ranges::fill(first, 0);
      first[(at + 1) % first.size()] = 1;
    } else if (first[0] == first[at]) {
      std::swap(first[at], *std::ranges::find_if(first, [&](Element value) { return value != first[0]; }));
    }
    std::vector<Element> second = first;
    if (scheme_.mixes()) ++second[at];
    if (scheme_.permutes()) std::swap(second[0], second[at]);
    std::vector<std::vector<Term>> rows;
    for (const std::vector<Element>& part : {first, second}) {
      std::vector<Term>& terms = rows.emplace_back(rest);
      for (const Position position : scheme_.length_of(open.message)) {
        if (part[position.index()] != 0)
          terms.push_back({{open.message, position}, Coefficient(part[position.index()])});
      }
      std::sort(terms.begin(), terms.end());
    }
    return rows;
  }

  [[nodiscard]] StorageWitness witness_among(CaseId id, RowId row, const RandomValues& values,
                                             const std::vector<std::vector<Term>>& candidates) const {
    for (const std::vector<Term>& sent : candidates) {
      if (Combination nonzero = span_.separating_values(sent); !nonzero.empty())
        return {id, row, values, sent, std::move(nonzero)};
    }
    throw InternalError("a row that is not stored has no witness");
  }

  const Scheme& scheme_;
  Span span_;
  std::map<MessageId, std::optional<Position>> open_;
};

void replay(const Scheme& scheme, const StorageWitness& witness) {
  const auto value_of = [&](Row row) {
    Element sum = 0;
    for (const Term& term : row) {
      if (const auto found = witness.nonzero.find(term.symbol); found != witness.nonzero.end())
        sum = scheme.field.add(sum, scheme.field.multiply(term.coefficient.constant(), found->second));
    }
    return sum;
  };
  for (const HeldRow& row : stored_by(scheme, {scheme.database_of(witness.row)}))
    ensure(value_of(row.terms) == 0, "a storage witness changes what is stored");
  ensure(value_of(witness.sent) != 0, "a storage witness does not change the answer");
}

}  // namespace

StorageResult check_storage(const Scheme& scheme, const Deadline& deadline) try {
  for (const DatabaseId database : scheme.databases) {
    StorageChecker checker(scheme, database, deadline);
    for (const CaseId id : scheme.case_ids()) {
      for (const RowId row : scheme.query(id, database)) {
        deadline.check();
        auto witness = checker.examine(id, row);
        if (!witness) continue;
        replay(scheme, *witness);
        return {Verdict::fail, std::move(witness), ""};
      }
    }
  }
  return {Verdict::pass, {}, ""};
} catch (const Undecided& reason) {
  return {Verdict::unknown, {}, reason.what()};
}

std::size_t total_length(const Settings& settings) {
  std::size_t total = 0;
  for (const MessageId message : settings.messages) total += settings.length_of(message).size();
  return total;
}

std::vector<std::size_t> stored_symbols(const Settings& settings) {
  std::vector<std::size_t> ranks;
  for (const std::vector<Element>& share : settings.code)
    ranks.push_back(std::ranges::max(share) == 0 ? 0 : total_length(settings));
  for (const DatabaseId database : DatabaseCount(settings.store.size()))
    ranks.push_back(Span(settings, database, {}).rank());
  return ranks;
}

}  // namespace pircheck
