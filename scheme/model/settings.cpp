#include "scheme/model/settings.hpp"

#include <fmt/format.h>

#include <numeric>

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

std::optional<Fault> fault_in_prior(const Settings& settings) {
  if (settings.prior.empty()) return std::nullopt;
  if (settings.prior.size() != settings.wanted_sets())
    return Fault{"prior",
                 fmt::format("the prior has {} for {}", counted(settings.prior.size(), "number"),
                             counted(settings.wanted_sets(), "want")),
                 "give one for each, in their order"};
  if (std::ranges::min(settings.prior) <= 0 ||
      std::accumulate(settings.prior.begin(), settings.prior.end(), Rational()) != 1)
    return Fault{"prior", "the prior's numbers must be positive and sum to 1", "write, for example, 'prior 3/4 1/4'"};
  return std::nullopt;
}

}  // namespace

std::string Settings::name(const Demand& asked) const {
  const auto names = [&](const MessageSet& set) {
    return join(spell_each(set, [&](MessageId message) { return name(message); }), " ");
  };
  return names(asked.wanted) + (asked.known.empty() ? "" : " knowing " + names(asked.known));
}

std::size_t Settings::wanted_symbols(DemandId id) const {
  std::size_t symbols = 0;
  for (const MessageId message : demand(id).wanted) symbols += unknowns_in(message);
  return symbols;
}

std::size_t Settings::wanted_sets() const {
  if (demands.empty()) return messages.size();
  return demands.size() / static_cast<std::size_t>(std::ranges::count(demands, demands[0].wanted, &Demand::wanted));
}

Rational Settings::expected_wanted_symbols() const {
  if (lengths.empty()) return wanted_symbols(DemandId(0));
  const std::size_t sets = wanted_sets();
  Rational expected;
  for (std::size_t set = 0; set < sets; ++set)
    expected +=
        (prior.empty() ? fraction(1, sets) : prior[set]) * wanted_symbols(DemandId(set * (demand_ids().size() / sets)));
  return expected;
}

std::string Settings::spell_lengths() const {
  const auto number = [](Length each) { return std::to_string(each.size()); };
  return lengths.empty() ? number(length) : join(spell_each(lengths, number), " ");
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
  if (auto fault = fault_in_prior(settings)) return fault;
  if (std::ranges::any_of(settings.cache.entries(),
                          [&](const Term& term) { return settings.is_noise(term.symbol.message); }))
    return Fault{"cache", "the cache holds noise, which only the databases have", "take it out"};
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
