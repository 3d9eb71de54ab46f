#include "scheme/model/settings.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

std::optional<Fault> fault_in_groups(const Settings& settings) {
  const std::size_t n = settings.databases.size();
  for (const auto& [keyword, size] :
       {std::pair("collude", settings.collude), {"eavesdrop", settings.eavesdrop}, {"secure", settings.secure}}) {
    if (size.size() > n)
      return Fault{keyword,
                   fmt::format("'{} {}' speaks of more databases than the {} there are", keyword, size.size(), n),
                   fmt::format("lower '{}'", keyword)};
  }
  for (const Group& group : settings.patterns) {
    if (group.back().index() >= n)
      return Fault{"collude",
                   fmt::format("a colluding group has DB{}, but there are only {}", group.back().number(), n),
                   "number the databases from 1 to " + std::to_string(n)};
  }
  if (settings.absent.size() >= n)
    return Fault{"absent", fmt::format("with {} of {} databases absent, none answers", settings.absent.size(), n),
                 "lower 'absent'"};
  if (settings.absent.size() + 2 * settings.byzantine.size() >= n) {
    return Fault{"byzantine",
                 fmt::format("{} cannot be outvoted when {} answer", counted(settings.byzantine.size(), "liar"),
                             n - settings.absent.size()),
                 "lower 'byzantine': more than twice as many must answer"};
  }
  return std::nullopt;
}

}  // namespace

std::string Settings::name(const Demand& asked) const {
  const auto names = [&](const MessageSet& set) {
    return join(spell_each(set, [&](MessageId message) { return name(message); }), " ");
  };
  return names(asked.wanted) + (asked.known.empty() ? "" : " knowing " + names(asked.known));
}

std::vector<std::string> default_message_names(MessageCount messages) {
  std::vector<std::string> names;
  for (const MessageId message : messages) {
    names.push_back(messages.size() <= 26 ? std::string(1, static_cast<char>('a' + message.index()))
                                          : fmt::format("W{}", message.number()));
  }
  return names;
}

Code vandermonde_code(DatabaseCount databases, std::size_t dimension, Field field) {
  Code code;
  for (const DatabaseId database : databases) {
    std::vector<Element>& powers = code.emplace_back(1, 1);
    while (powers.size() < dimension) powers.push_back(field.multiply(powers.back(), field.reduce(database.number())));
  }
  return code;
}

std::optional<Fault> fault_in(const Settings& settings) {
  if (auto fault = fault_in_groups(settings)) return fault;
  if (!settings.code.empty() && !settings.store.empty())
    return Fault{"store", "'code' and 'store' each say what the databases hold",
                 "keep one; 'store' can list the coded symbols too"};
  if (settings.secure.size() > 0 && settings.store.empty())
    return Fault{"secure", "'secure' is about what the databases store, and there is no 'store'",
                 "add the line 'store', and under it a line such as 'DB1: a1 + z1' for each database"};
  if (settings.stripe() > settings.databases.size())
    return Fault{"code",
                 fmt::format("a stripe of {} symbols does not fit in {}", settings.stripe(),
                             counted(settings.databases.size(), "database")),
                 "use a code of lower dimension"};
  if (settings.symbol_count() * settings.stripe() > limits::symbols)
    return Fault{"code",
                 fmt::format("the messages are past the limit of {} symbols in all", with_commas(limits::symbols)),
                 "use a smaller scheme"};
  if (settings.hides_known && (settings.demands.empty() || settings.demands[0].known.empty()))
    return Fault{"hide", "there is no side information to hide",
                 "give each want some, as in 'want a knowing b', or leave out 'hide'"};
  return std::nullopt;
}

}  // namespace pircheck
