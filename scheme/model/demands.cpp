#include "scheme/model/demands.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/subsets.hpp"
#include "base/words.hpp"

namespace pircheck {

namespace {

std::vector<MessageSet> subsets_of(const MessageSet& universe, MessageCount size) {
  std::vector<std::size_t> members(size.size());
  std::iota(members.begin(), members.end(), 0);
  std::vector<MessageSet> subsets;
  do {
    MessageSet& subset = subsets.emplace_back();
    for (const std::size_t member : members) subset.push_back(universe[member]);
  } while (next_subset(members, universe.size()));
  return subsets;
}

MessageSet all_but(MessageCount messages, const Demand& demand) {
  MessageSet rest;
  for (const MessageId message : messages) {
    if (!demand.wants(message)) rest.push_back(message);
  }
  return rest;
}

}  // namespace

std::vector<Demand> all_demands(MessageCount messages, MessageCount wanted, MessageCount known) {
  if (wanted.size() == 1 && known.size() == 0) return {};
  const Rational count =
      binomial(messages.size(), wanted.size()) * binomial(messages.size() - wanted.size(), known.size());
  if (count > limits::demands || count * (wanted.size() + known.size()) > limits::symbols) {
    throw InputError(fmt::format(
        "there are {} ways to want {} and know {} of the messages, and the limit is {}; use a smaller scheme",
        with_commas(count.brief(20)), wanted.size(), known.size(), with_commas(limits::demands)));
  }
  std::vector<Demand> demands;
  for (const MessageSet& set : subsets_of(all_but(messages, {}), wanted)) {
    for (MessageSet& held : subsets_of(known.size() == 0 ? MessageSet() : all_but(messages, {set}), known))
      demands.push_back({set, std::move(held)});
  }
  return demands;
}

DemandId id_of(const Settings& settings, const Demand& demand) {
  if (settings.demands.empty()) return demand_for(demand.wanted.at(0));
  const auto found = std::ranges::lower_bound(settings.demands, demand);
  ensure(found != settings.demands.end() && *found == demand, "a demand is not the scheme's");
  return DemandId(static_cast<std::size_t>(found - settings.demands.begin()));
}

Scheme averaged_over_known(Scheme scheme) {
  const std::size_t each = scheme.demands.size() / scheme.wanted_sets();
  for (Case& entry : scheme.cases) entry = {DemandId(entry.want.index() / each), entry.probability / each};
  scheme.demands = all_demands(scheme.messages, MessageCount(scheme.demands[0].wanted.size()), {});
  return scheme;
}

}  // namespace pircheck
