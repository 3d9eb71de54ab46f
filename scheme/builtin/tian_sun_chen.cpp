// The scheme of Tian, Sun and Chen: capacity with messages of only N−1 symbols.
//
// The user draws one digit mod N for each unwanted message. Database n gets those, and for the wanted message the
// digit that makes all K sum to n−1. Digit d names a message's d-th symbol and 0 names none. The answer is the sum
// of the named symbols, so the N answers differ only in the wanted symbol, and one has none.
#include "scheme/builtin/builtin.hpp"

namespace pircheck {

namespace {

CaseSize tian_sun_chen_size(const Settings& settings) {
  const MessageCount messages = settings.messages;
  const Rational n = settings.databases.size();
  return {n - 1, n, (n - 1) * messages.size() + (messages.size() - 1), n.pow(messages.size() - 1)};
}

void add_tian_sun_chen_queries(Scheme& scheme, MessageId want, const Dice& dice) {
  const std::size_t base = scheme.databases.size();
  std::vector<std::size_t> digits(scheme.messages.size());
  std::size_t sum = 0;
  for (const MessageId message : scheme.messages) {
    if (message == want) continue;
    digits[message.index()] = dice(static_cast<std::uint32_t>(base));
    sum = (sum + digits[message.index()]) % base;
  }
  for (const DatabaseId database : scheme.databases) {
    digits[want.index()] = (database.index() + base - sum) % base;
    bool asks = false;
    for (const MessageId message : scheme.messages) {
      if (digits[message.index()] == 0) continue;
      scheme.rows.push({{message, Position(digits[message.index()] - 1)}, Coefficient(1)});
      asks = true;
    }
    if (asks) scheme.rows.end_row();
    scheme.end_query();
  }
}

}  // namespace

const Construction tian_sun_chen{"tian-sun-chen",          2, Randomize::none, false, tian_sun_chen_size,
                                 add_tian_sun_chen_queries};

}  // namespace pircheck
