// Each test looks for a feature of the query that none of the other want's queries has.
#include "checker/privacy/witness/explain.hpp"

#include <fmt/format.h>

#include <numeric>
#include <set>

#include "base/words.hpp"
#include "checker/privacy/witness/mixings.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

using Repeats = std::map<MessageId, std::map<Position, std::size_t>>;

Repeats repeats_in(const View& view) {
  Repeats repeats;
  for (const Term& term : view.rows.entries()) ++repeats[term.symbol.message][term.symbol.position];
  for (auto& [message, uses] : repeats) std::erase_if(uses, [](const auto& use) { return use.second < 2; });
  return repeats;
}

class Explainer {
 public:
  Explainer(const Scheme& scheme, const Group& group, const Leak& leak)
      : scheme_(scheme),
        group_(group),
        query_(leak.query),
        otherwise_(fmt::format("when {} is wanted", scheme.name(leak.wants[1]))) {
    for (const CaseId id : scheme.case_ids()) {
      if (scheme.at(id).want == leak.wants[1]) others_.push_back(view_of(scheme, id, group));
    }
  }

  [[nodiscard]] std::optional<Explanation> row_count() const {
    for (std::size_t member = 0; member < query_.members(); ++member) {
      const auto count = [&](const View& view) { return view.starts[member + 1] - view.starts[member]; };
      if (any_other([&](const View& other) { return count(other) == count(query_); })) continue;
      Explanation found{fmt::format("{} is asked for {}, which never happens {}", spell(group_[member]),
                                    counted(count(query_), "row"), otherwise_),
                        std::vector<std::size_t>(count(query_))};
      std::iota(found.rows.begin(), found.rows.end(), query_.starts[member]);
      return found;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Explanation> repeated_symbols() const {
    Repeats repeats = repeats_in(query_);
    for (const View& other : others_) {
      Repeats theirs = repeats_in(other);
      std::erase_if(repeats, [&](const auto& entry) { return entry.second.size() <= theirs[entry.first].size(); });
    }
    if (repeats.empty()) return std::nullopt;
    std::vector<std::string> clauses;
    for (const auto& [message, uses] : repeats) {
      for (const auto& [position, count] : uses) {
        clauses.push_back(fmt::format("{} is asked for {}", spell(scheme_, Symbol{message, position}),
                                      count == 2 ? "twice" : counted(count, "time")));
      }
    }
    const auto names = spell_each(repeats, [&](const auto& entry) { return scheme_.name(entry.first); });
    Explanation found{
        fmt::format("{}; {}, fewer symbols of {} repeat", list_in_words(clauses, 4), otherwise_, list_in_words(names)),
        {}};
    for (std::size_t row = 0; row < query_.rows.size(); ++row) {
      const auto repeated = [&](const Term& term) {
        const auto uses = repeats.find(term.symbol.message);
        return uses != repeats.end() && uses->second.contains(term.symbol.position);
      };
      if (std::ranges::any_of(query_.rows[row], repeated)) found.rows.push_back(row);
    }
    return found;
  }

  [[nodiscard]] std::optional<Explanation> telling_row() const {
    const std::map<Sight, std::vector<std::size_t>> ours = sights_in(query_);
    std::map<Sight, std::size_t> most;
    for (const View& other : others_) {
      for (const auto& [sight, rows] : sights_in(other)) most[sight] = std::max(most[sight], rows.size());
    }
    for (const auto& [sight, rows] : ours) {
      if (rows.size() <= most[sight]) continue;
      const auto& [member, place, terms] = sight;
      std::string what = spell(scheme_, query_.rows[rows[0]]);
      if (scheme_.permutes()) what = fmt::format("{} like {}", counted(rows.size(), "row"), what);
      if (!scheme_.permutes() && rows.size() > 1) what += " " + counted(rows.size(), "time");
      if (scheme_.order == Order::written) what += fmt::format(" as its row {}", place + 1);
      return Explanation{
          fmt::format("{} is asked for {}, which never happens {}", spell(group_[member]), what, otherwise_), rows};
    }
    return std::nullopt;
  }

  // Under mixing, only the linear relations among each message's parts are seen.
  [[nodiscard]] std::optional<Explanation> dependent_rows() const {
    constexpr std::size_t most_rows_to_shrink = 200;
    for (const MessageId message : scheme_.messages) {
      std::vector<std::size_t> rows = rows_touching(query_, message);
      const std::size_t rank = rank_in(scheme_, query_, rows, message);
      const auto tells = [&](const std::vector<std::size_t>& part) {
        const std::size_t own = rank_in(scheme_, query_, part, message);
        return !any_other([&](const View& other) {
          const bool placed = scheme_.order == Order::written && other.starts == query_.starts;
          return placed ? rank_in(scheme_, other, part, message) == own
                        : scheme_.order == Order::sorted &&
                              (part.size() < rows.size() ||
                               rank_in(scheme_, other, rows_touching(other, message), message) == rank);
        });
      };
      if (rows.empty() || !tells(rows)) continue;
      for (std::size_t at = rows.size() <= most_rows_to_shrink ? rows.size() : 0; at-- > 0;) {
        std::vector<std::size_t> fewer = rows;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at));
        if (!fewer.empty() && tells(fewer)) rows = fewer;
      }
      return Explanation{fmt::format("the parts from {} in the {} at fault have rank {}, which never happens {}",
                                     scheme_.name(message), counted(rows.size(), "row"),
                                     rank_in(scheme_, query_, rows, message), otherwise_),
                         rows};
    }
    return std::nullopt;
  }

 private:
  static std::vector<std::size_t> rows_touching(const View& view, MessageId message) {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < view.rows.size(); ++row) {
      if (std::ranges::any_of(view.rows[row], [&](const Term& term) { return term.symbol.message == message; }))
        rows.push_back(row);
    }
    return rows;
  }

  // What a database can tell of one row: (member, place if the order is written, terms up to permutation).
  using Sight = std::tuple<std::size_t, std::size_t, std::vector<Term>>;

  [[nodiscard]] std::map<Sight, std::vector<std::size_t>> sights_in(const View& view) const {
    std::map<Sight, std::vector<std::size_t>> sights;
    for (std::size_t member = 0; member < view.members(); ++member) {
      for (std::size_t row = view.starts[member]; row < view.starts[member + 1]; ++row) {
        std::vector<Term> terms(view.rows[row].begin(), view.rows[row].end());
        for (Term& term : terms) term.symbol.position = scheme_.permutes() ? Position() : term.symbol.position;
        std::sort(terms.begin(), terms.end());
        sights[{member, scheme_.order == Order::written ? row - view.starts[member] : 0, terms}].push_back(row);
      }
    }
    return sights;
  }

  template <class Test>
  [[nodiscard]] bool any_other(const Test& test) const {
    return std::any_of(others_.begin(), others_.end(), test);
  }

  const Scheme& scheme_;
  const Group& group_;
  const View& query_;
  std::string otherwise_;
  std::vector<View> others_;
};

}  // namespace

Explanation explain(const Scheme& scheme, const Group& group, const Leak& leak, bool possible_otherwise) {
  const std::string other = scheme.name(leak.wants[1]);
  Explanation whole{"", std::vector<std::size_t>(leak.query.rows.size())};
  std::iota(whole.rows.begin(), whole.rows.end(), 0);
  if (possible_otherwise) {
    whole.reason =
        fmt::format("this query is likelier when {} is wanted than when {} is", scheme.name(leak.wants[0]), other);
    return whole;
  }
  if (scheme.has_random_coefficients()) {
    whole.reason = fmt::format("no value of the random elements gives this query when {} is wanted", other);
    return whole;
  }
  const Explainer explainer(scheme, group, leak);
  if (auto found = explainer.row_count()) return *found;
  if (scheme.mixes()) {
    whole.reason = fmt::format(
        "no mixing turns a query for {} into this one: its noise, or the linear relations among its rows, differ",
        other);
    return explainer.dependent_rows().value_or(whole);
  }
  if (auto found = explainer.repeated_symbols()) return *found;
  if (auto found = explainer.telling_row()) return *found;
  whole.reason =
      scheme.permutes()
          ? fmt::format(
                "no renaming of symbols turns a query for {} into this one: its rows are linked in another pattern",
                other)
          : fmt::format("these rows are never asked for together when {} is wanted", other);
  return whole;
}

}  // namespace pircheck
