#include "scheme/model/renamed.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

MessageId renamed(MessageId message, MessageId old_want, MessageId new_want) {
  if (message == old_want) return new_want;
  const MessageId among_rest = message < old_want ? message : message.previous();
  return among_rest < new_want ? among_rest : among_rest.next();
}

void add_renamed_case(Scheme& scheme, CaseId model, MessageId want) {
  const Case original = scheme.at(model);
  std::vector<Term> terms;
  for (const DatabaseId database : scheme.databases) {
    for (const RowId row : scheme.query(model, database)) {
      terms.assign(scheme.row(row).begin(), scheme.row(row).end());
      for (Term& term : terms) term.symbol.message = renamed(term.symbol.message, original.want, want);
      std::sort(terms.begin(), terms.end());
      scheme.rows.add_row(terms);
      scheme.typed.copy_row(scheme.typed, row);
    }
    scheme.end_query();
  }
  scheme.cases.push_back({want, original.probability});
}

}  // namespace

Scheme with_others_renamed(Scheme scheme) {
  const std::vector<MessageId> missing = missing_wants(scheme);
  std::vector<CaseId> models;
  std::size_t size = 0;
  for (const CaseId id : scheme.case_ids()) {
    if (scheme.at(id).want != scheme.cases[0].want) continue;
    models.push_back(id);
    size += std::max({scheme.terms(scheme.rows_of(id)).size(), scheme.rows_of(id).size(), scheme.databases.size()});
  }
  if (scheme.rows.entries().size() + size * missing.size() > limits::terms ||
      scheme.cases.size() + models.size() * missing.size() > limits::cases) {
    throw InputError(fmt::format("the tables for {} would pass the limit of {} terms or {} cases; use a smaller scheme",
                                 counted(missing.size(), "further want"), with_commas(limits::terms),
                                 with_commas(limits::cases)));
  }
  for (const MessageId want : missing) {
    for (const CaseId model : models) add_renamed_case(scheme, model, want);
  }
  return scheme;
}

std::string no_table_for(const Settings& settings, const std::vector<MessageId>& wants) {
  return fmt::format("there is no table for {} {}", wants.size() == 1 ? "want" : "wants",
                     list_in_words(spell_each(wants, [&](MessageId want) { return settings.name(want); })));
}

void require_all_wants(const Scheme& scheme) {
  if (const auto missing = missing_wants(scheme); !missing.empty()) throw Undecided(no_table_for(scheme, missing));
}

}  // namespace pircheck
