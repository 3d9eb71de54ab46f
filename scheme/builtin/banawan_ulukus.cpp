// The scheme of Banawan and Ulukus for storage under an (N, k) MDS code. Each wanted stripe is read from k databases.
// So is each interfering sum, which the other N − k then add to a wanted stripe.
#include "scheme/builtin/builtin.hpp"
#include "scheme/builtin/types.hpp"

namespace pircheck {

namespace {

// Of each type of `size` messages, at one database.
Rational coded_sums(const Settings& settings, std::size_t size) {
  const std::size_t k = settings.stripe();
  return Rational(k).pow(settings.messages.size() - size + 1) * Rational(settings.databases.size() - k).pow(size - 1);
}

CaseSize coded_size(const Settings& settings) {
  const Rational length = Rational(settings.databases.size()).pow(settings.messages.size());
  const Rational terms = length * settings.stripe() * settings.messages.size();
  return {length,
          settings.stripe() == settings.databases.size()
              ? terms
              : std::min(terms, length * settings.stripe() * settings.databases.size()),
          terms, 1};
}

// Item t is read from the k databases from t·k on, round the circle.
bool reads(const Settings& settings, DatabaseId database, std::size_t item) {
  const std::size_t n = settings.databases.size();
  return (database.index() + n - item * settings.stripe() % n) % n < settings.stripe();
}

void add_coded_queries(Scheme& scheme, MessageId want, const Dice& /*unused*/) {
  const std::size_t largest = scheme.stripe() == scheme.databases.size() ? 1 : scheme.messages.size();
  for (const DatabaseId database : scheme.databases) {
    std::size_t next_wanted = 0;
    const auto add_row = [&](const MessageSet& type, const std::vector<std::size_t>& starts, std::size_t sum) {
      auto start = starts.begin();
      for (const MessageId message : type) {
        while (message == want && !reads(scheme, database, next_wanted)) ++next_wanted;
        scheme.rows.push({{message, Position(message == want ? next_wanted++ : *start++ + sum)}, Coefficient(1)});
      }
      scheme.rows.end_row();
    };
    std::vector<std::size_t> used(scheme.messages.size());
    std::map<MessageSet, std::vector<std::size_t>> starts;  // of an interfering type's fresh stripes, by message
    for_each_type(scheme.messages, largest, [&](const MessageSet& type) {
      const MessageSet others = without(type, want);
      const std::size_t each = coded_sums(scheme, std::max<std::size_t>(1, others.size())).to_uint64().value();
      const std::size_t sums = others.empty() ? each : each * scheme.databases.size() / scheme.stripe();
      for (const MessageId message : others == type ? type : MessageSet()) {
        starts[type].push_back(used[message.index()]);
        used[message.index()] += sums;
      }
      for (std::size_t sum = 0; sum < sums; ++sum) {
        if (others.empty() || reads(scheme, database, sum) == (others == type)) add_row(type, starts[others], sum);
      }
    });
    scheme.end_query();
  }
}

}  // namespace

const Construction banawan_ulukus{"banawan-ulukus", 1, Randomize::permute, false, coded_size, add_coded_queries};

}  // namespace pircheck
