#include "scheme/read/draft/odds.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/read/draft/probability.hpp"

namespace pircheck {

namespace {

void require_values(const Source& source, const Draft& draft, const Conventions& conventions) {
  std::set<std::string> unset;
  std::optional<Offset> place;
  for (const DraftCase& entry : draft.cases) {
    unset.merge(unset_names(entry.probability, conventions.values));
    if (!unset.empty() && !place) place = entry.probability.origin();
  }
  if (!place) return;
  const std::string& first = *unset.begin();
  source.fail(
      *place,
      fmt::format("the probabilities depend on {}, and a verdict needs numbers",
                  list_in_words({unset.begin(), unset.end()})),
      fmt::format("give each a value, as with --let {}=1/3 or '{}'", first, draft.setting("let " + first + "=1/3")));
}

void account_for_values(const Draft& draft, const Conventions& conventions, Account& account) {
  const auto is_symbolic = [](const DraftCase& entry) {
    return !entry.probability.empty() && !parse_number(entry.probability.text());
  };
  if (conventions.values.empty()) return;
  const auto values = spell_each(conventions.values,
                                 [](const auto& entry) { return printable(entry.first) + "=" + entry.second.brief(); });
  if (std::ranges::any_of(draft.cases, is_symbolic)) return account.assumed.push_back("let " + join(values, ", "));
  account.warnings.push_back(fmt::format("no probability depends on {}", list_in_words(values)));
}

Rational positive_probability(const Source& source, const Fragment& text, const Conventions& conventions) {
  Rational value = evaluate(source, text, conventions.values);
  if (value.sign() > 0) return value;
  source.fail(text.origin(), fmt::format("{} is not a positive probability", in_quotes(text.text())),
              "write a fraction such as 1/3 or a decimal such as 0.25; leave out what never happens");
}

}  // namespace

void drop_impossible_cases(const Source& source, Draft& draft, const Conventions& conventions, Account& account) {
  require_values(source, draft, conventions);
  account_for_values(draft, conventions, account);
  std::set<std::string> possible;
  const auto is_impossible = [&](const DraftCase& entry) {
    const Fragment& text = entry.probability;
    const bool may_vanish = !text.empty() && (draft.from_tables || !parse_number(text.text()));
    return may_vanish && evaluate(source, text, conventions.values).is_zero();
  };
  if (std::ranges::none_of(draft.cases, is_impossible)) return;
  for (const DraftCase& entry : draft.cases) {
    if (!is_impossible(entry)) possible.insert(entry.want.key());
  }
  std::erase_if(draft.cases, [&](const DraftCase& entry) {
    if (!is_impossible(entry) || !possible.contains(entry.want.key())) return false;
    account.left_out.push_back(
        fmt::format("the case of probability 0 on {}", source.where(entry.probability.origin())));
    return true;
  });
}

void set_probabilities(const Source& source, const Draft& draft, const Conventions& conventions, Scheme& scheme,
                       Account& account) {
  std::map<DemandId, std::vector<CaseId>> by_want;
  for (const CaseId id : scheme.case_ids()) by_want[scheme.at(id).want].push_back(id);
  const auto drafted = [&](CaseId id) -> const DraftCase& { return draft.cases[id.index()]; };
  for (const auto& [want, ids] : by_want) {
    const bool equal_shares = ids.size() > 1 && std::ranges::all_of(ids, [&](CaseId id) {
                                return drafted(id).probability.empty() && !drafted(id).outcome.empty();
                              });
    Rational total;
    for (const CaseId id : ids) {
      const Fragment& text = drafted(id).probability;
      total += scheme.cases[id.index()].probability =
          text.empty() ? fraction(1, equal_shares ? ids.size() : 1) : positive_probability(source, text, conventions);
    }
    if (equal_shares) {
      const auto names = spell_each(ids, [&](CaseId id) { return in_quotes(drafted(id).outcome); });
      account.add({{fmt::format("the outcomes {} are equally likely", list_in_words(names, 4))}, {}, {}});
    }
    if (total == 1) continue;
    const DraftCase& last = drafted(ids.back());
    source.fail((last.probability.empty() ? last.want.text : last.probability).origin(),
                fmt::format("the probabilities for want {} sum to {}, not 1", scheme.name(want), total.brief()),
                fmt::format("give each case its exact share, as in {}",
                            draft.from_tables ? "a row or column 'Prob.' that holds 1/3"
                                              : "'want " + scheme.name(want) + " with 1/3'"));
  }
}

}  // namespace pircheck
