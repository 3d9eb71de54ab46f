#include "proofs/kernel/storage_proof.hpp"

#include <set>

#include "base/echelon.hpp"
#include "base/words.hpp"

namespace pircheck::kernel {

namespace {

// The noise is uniform, so the shifted noise is too: the rows then have one distribution for all values of the hidden.
void check_absorbed(const Scheme& scheme, const SecrecyQuestion& question, const Shifts& shifts) {
  const Field field = scheme.field;
  std::map<Symbol, std::map<std::size_t, Element>> columns;
  std::size_t index = 0;
  for (const HeldRow& row : question.rows(scheme)) {
    Combination answer;
    add_answer(scheme, row, {}, 1, answer);
    for (const auto& [unknown, value] : question.news_in(scheme, answer)) columns[unknown][index] = value;
    ++index;
  }
  std::size_t hidden = 0;
  for (const auto& [unknown, column] : columns) {
    if (!question.hides(scheme, unknown.message)) continue;
    ++hidden;
    require(shifts.contains(unknown), "a hidden symbol has no shift");
    std::map<std::size_t, Element> change = column;
    for (const auto& [noise, amount] : shifts.at(unknown)) {
      require(scheme.is_noise(noise.message) && columns.contains(noise) && amount.constant() < field.size(),
              "a shift is not of the rows' noise");
      for (const auto& [row, value] : columns.at(noise))
        change[row] = field.add(change[row], field.multiply(value, amount.constant()));
    }
    require(std::ranges::all_of(change, [](const auto& entry) { return entry.second == 0; }),
            "a shift of the noise does not absorb its symbol");
  }
  require(hidden == shifts.size(), "a shift is for no hidden symbol");
}

// The messages whose part of the row can be changed by the user's permutation or mixing.
void note_moved(const Scheme& scheme, Row row, std::set<MessageId>& moved) {
  std::map<MessageId, std::vector<Coefficient>> parts;
  for (const Term& term : row) parts[term.symbol.message].push_back(term.coefficient);
  for (const auto& [message, part] : parts) {
    if (!scheme.scrambles(message)) continue;
    const bool constant =
        static_cast<std::size_t>(std::ranges::count(part, part[0])) == scheme.length_of(message).size();
    if (scheme.mixes() || !constant) moved.insert(message);
  }
}

}  // namespace

std::string check_shifts(const Scheme& scheme, Secret secret, const std::vector<Shifts>& shifts) {
  const std::size_t size = secret == Secret::security ? scheme.secure.size() : scheme.eavesdrop.size();
  require(secret == Secret::database_privacy || size > 0,
          "there are shifts for a threat that the scheme does not have");
  const SecrecyQuestions questions(scheme, secret);
  require(questions.size() == shifts.size(), "a case or a group has no shifts");
  for (std::size_t index = 0; index < shifts.size(); ++index) check_absorbed(scheme, questions[index], shifts[index]);
  if (secret == Secret::database_privacy) return "tells the user nothing of the other messages";
  return std::string("hides the messages in the ") + (secret == Secret::security ? "stores" : "answers") + " of any " +
         counted(size, "database");
}

// Any outcome of a row differs from it by symbols of the messages that moved; under permutations, by their differences.
std::string check_stored(const Scheme& scheme) {
  require(!scheme.store.empty(), "storage is claimed without a store");
  Echelon span;
  const auto widens = [&](Row row) {
    SparseVector entries;
    for (const Term& term : row)
      entries.push_back({static_cast<Column>(scheme.flat_index(term.symbol)), term.coefficient.constant()});
    return span.insert(entries).has_value();
  };
  for (const DatabaseId database : scheme.databases) {
    span.reset(scheme.field, scheme.symbol_count() + scheme.noise_names.size());
    for (const HeldRow& row : stored_by(scheme, {database})) widens(row.terms);
    std::set<MessageId> moved;
    for (const CaseId id : scheme.case_ids()) {
      for (const RowId row : scheme.query(id, database)) {
        require(!widens(scheme.row(row)), "a row is not stored");
        note_moved(scheme, scheme.row(row), moved);
      }
    }
    for (const MessageId message : moved) {
      for (const Position position :
           IdRange<Position>{Position(scheme.mixes() ? 0 : 1), scheme.length_of(message).end()}) {
        const std::vector<Term> change{{{message, position}, Coefficient(1)},
                                       {{message, Position(0)}, Coefficient(scheme.field.negate(1))}};
        require(!widens(Row(change).first(scheme.mixes() ? 1 : 2)), "a row is not stored under every outcome");
      }
    }
  }
  return "asks only for what is stored";
}

}  // namespace pircheck::kernel
