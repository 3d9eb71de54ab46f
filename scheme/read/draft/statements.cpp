#include "scheme/read/draft/statements.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

using Of = Statement::Of;

std::string spell_statement(Of subject, std::size_t value) {
  constexpr std::array forms{"N={}", "K={}", "L={}", "GF({})", "T={}"};
  return fmt::format(fmt::runtime(forms.at(static_cast<std::size_t>(subject))), value);
}

std::size_t value_in(const Settings& settings, Of subject) {
  const std::array<std::size_t, 5> values{settings.databases.size(), settings.messages.size(), settings.length.size(),
                                          settings.field.size(), settings.collude.size()};
  return values.at(static_cast<std::size_t>(subject));
}

// The line to add, if the subject is a further setting that the scheme does not have.
std::optional<std::string_view> missing_line(const Settings& settings, Of subject) {
  if (subject == Of::symmetric && !settings.symmetric) return "symmetric";
  if (subject == Of::absent && settings.responders().size() == settings.databases.size()) return "absent 1";
  if (subject == Of::byzantine && settings.byzantine.size() == 0) return "byzantine 1";
  if (subject == Of::eavesdrop && settings.eavesdrop.size() == 0) return "eavesdrop 1";
  if (subject == Of::secure && settings.secure.size() == 0) return "secure 1";
  if (subject == Of::code && settings.code.empty() && settings.store.empty()) return "code mds 2";
  return std::nullopt;
}

// The one value that the binding statements give.
const Statement* stated(const Source& source, const Draft& draft, Of subject, const std::string& keyword) {
  const Statement* found = nullptr;
  for (const Statement& statement : draft.statements) {
    if (statement.subject != subject || !statement.binding) continue;
    if (found == nullptr || found->values.empty()) found = &statement;
    if (statement.values.empty() || statement.values == found->values) continue;
    source.fail(statement.place,
                fmt::format("this says {}, but {} says {}", spell_statement(subject, statement.values[0]),
                            source.where(found->place), spell_statement(subject, found->values[0])),
                fmt::format("correct one, or settle it with --{0} or '{1}'", keyword, draft.setting(keyword + " ...")));
  }
  return found;
}

}  // namespace

void take_statements(const Source& source, const Draft& draft, Settings& settings, std::set<std::string>& declared,
                     Account& account) {
  const auto take = [&](const std::string& keyword, const Statement& statement) {
    declared.insert(keyword);
    account.assumed.push_back(fmt::format("{} {} (from {} on {})", keyword, statement.values[0], statement.source,
                                          source.where(statement.place)));
    return statement.values[0];
  };
  if (const Statement* field = declared.contains("field") ? nullptr : stated(source, draft, Of::field, "field")) {
    if (!Field::admits(field->values.at(0))) {
      source.fail(field->place, fmt::format("{} gives a field whose size is not a prime below 2^31", field->source),
                  fmt::format("choose a prime field with --field or '{}'; if all coefficients lie in GF(p), the "
                              "verdict over GF(p) holds over GF(p^m)",
                              draft.setting("field ...")));
    }
    settings.field = Field(take("field", *field));
  }
  if (const Statement* group = declared.contains("collude") ? nullptr : stated(source, draft, Of::collude, "collude")) {
    if (group->values.empty() || group->values[0] == 0 || group->values[0] > settings.databases.size()) {
      source.fail(group->place,
                  group->values.empty() ? fmt::format("{} speaks of collusion, but gives no number", group->source)
                                        : fmt::format("{} says T={}, which is not from 1 to N={}", group->source,
                                                      group->values[0], settings.databases.size()),
                  fmt::format("say how many collude, with --collude or '{}'", draft.setting("collude ...")));
    }
    settings.collude = GroupSize(take("collude", *group));
  }
}

void warn_of_statements(const Source& source, const Draft& draft, const Settings& settings, Account& account) {
  for (const Statement& statement : draft.statements) {
    if (const auto line = missing_line(settings, statement.subject)) {
      account.add({{},
                   {},
                   {fmt::format("{} on {} speaks of a setting that is not checked without a line such as '{}'",
                                statement.source, source.where(statement.place), draft.setting(*line))}});
    }
    if (statement.values.empty()) continue;
    const std::size_t actual = value_in(settings, statement.subject);
    const bool in_stripes =
        statement.subject == Of::length && std::ranges::count(statement.values, actual * settings.stripe()) > 0;
    if (in_stripes || std::ranges::count(statement.values, actual) > 0) continue;
    account.add({{},
                 {},
                 {fmt::format("{} on {} says {}, but the scheme is read with {}", statement.source,
                              source.where(statement.place), spell_statement(statement.subject, statement.values[0]),
                              spell_statement(statement.subject, actual))}});
  }
}

}  // namespace pircheck
