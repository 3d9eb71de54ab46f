// All of a scheme but its queries.
#pragma once

#include <optional>
#include <string>

#include "base/flat_rows.hpp"
#include "base/rational.hpp"
#include "scheme/model/limits.hpp"
#include "scheme/model/terms.hpp"

namespace pircheck {

enum class Randomize { none, permute, mix };
enum class Order { sorted, written };

constexpr const char* name_of(Randomize randomize) {
  if (randomize == Randomize::none) return "none";
  return randomize == Randomize::permute ? "permute" : "mix";
}
constexpr const char* name_of(Order order) { return order == Order::sorted ? "sorted" : "written"; }

struct Claim {
  enum class Kind { none, capacity, rate };
  Kind kind = Kind::none;
  Rational rate;
  bool operator==(const Claim&) const = default;
};

// What the user is after, and holds already.
struct Demand {
  MessageSet wanted;
  MessageSet known{};
  auto operator<=>(const Demand&) const = default;

  [[nodiscard]] bool wants(MessageId message) const { return std::ranges::binary_search(wanted, message); }
  [[nodiscard]] bool knows(MessageId message) const { return std::ranges::binary_search(known, message); }
};

// Bounds on a leak. All that are given must hold.
struct Allowance {
  std::optional<Rational> ratio{};
  std::optional<Rational> distance{};
  std::optional<Rational> leakage{};
  bool operator==(const Allowance&) const = default;

  [[nodiscard]] bool any() const { return ratio || distance || leakage; }
  // Each bound replaces only its like.
  void override_with(const Allowance& stronger) {
    for (const auto bound : {&Allowance::ratio, &Allowance::distance, &Allowance::leakage}) {
      if (stronger.*bound) this->*bound = stronger.*bound;
    }
  }
};

using Code = std::vector<std::vector<Element>>;  // by database: the combination of a stripe that it holds

// All that the basic problem does not have. The default is to have none of it.
struct Variations {
  std::vector<Demand> demands{};  // all of one size, ascending; empty if they are the single messages
  bool hides_known = false;
  std::vector<std::string> noise_names{};
  Code code{};
  std::vector<FlatRows<Term>> store{};  // by database; constant coefficients
  std::vector<Group> patterns{};        // of collusion, in place of a number
  Allowance allow{};
  GroupSize absent{};
  GroupSize byzantine{};
  GroupSize eavesdrop{};
  GroupSize secure{};
  bool symmetric = false;
  FlatRows<Term> cache{};         // of the messages' symbols, with constant coefficients
  std::vector<Length> lengths{};  // by message, unless they are equal
  std::vector<Rational> prior{};  // by wanted set, in ascending order; empty if they are equally likely
  bool operator==(const Variations&) const = default;
};

struct Settings : Variations {
  DatabaseCount databases;
  MessageCount messages;
  Length length;  // the longest message's; in stripes, if there is a code
  Field field;
  Randomize randomize = Randomize::none;
  Order order = Order::sorted;
  GroupSize collude{1};
  Claim claim;
  std::optional<Rational> upload;  // a bound on each database's possible queries
  std::vector<std::string> message_names;
  std::vector<std::string> random_names;
  bool operator==(const Settings&) const = default;

  // Whether format 1 can express it.
  [[nodiscard]] bool is_basic() const {
    return randomize != Randomize::mix && Variations() == static_cast<const Variations&>(*this);
  }

  [[nodiscard]] bool needs_format_3() const { return cache.size() > 0 || !lengths.empty() || !prior.empty(); }

  [[nodiscard]] Length length_of(MessageId message) const {
    return lengths.empty() ? length : lengths[message.index()];
  }
  [[nodiscard]] std::size_t unknowns_in(MessageId message) const { return length_of(message).size() * stripe(); }
  [[nodiscard]] std::size_t stripe() const { return code.empty() ? 1 : code[0].size(); }
  // With room for each message to be the longest.
  [[nodiscard]] std::size_t symbol_count() const { return messages.size() * length.size(); }
  [[nodiscard]] bool is_noise(MessageId message) const { return message >= messages.end(); }
  [[nodiscard]] Symbol noise(std::size_t index) const { return {MessageId(messages.size() + index), {}}; }
  // The noise follows the messages' symbols.
  [[nodiscard]] std::size_t flat_index(Symbol symbol) const {
    const std::size_t message = std::min(symbol.message.index(), messages.size());
    return message * length.size() + symbol.position.index() + (symbol.message.index() - message);
  }
  [[nodiscard]] const std::string& name(MessageId message) const {
    return is_noise(message) ? noise_names[message.index() - messages.size()] : message_names[message.index()];
  }

  [[nodiscard]] bool permutes() const { return randomize == Randomize::permute && length.size() > 1; }
  [[nodiscard]] bool mixes() const { return randomize == Randomize::mix && (length.size() > 1 || field.size() > 2); }
  [[nodiscard]] bool scrambles() const { return permutes() || mixes(); }
  // Whether that can change this message.
  [[nodiscard]] bool scrambles(MessageId message) const {
    return scrambles() && !is_noise(message) && (length_of(message).size() > 1 || (mixes() && field.size() > 2));
  }

  [[nodiscard]] Count<DemandId> demand_ids() const {
    return Count<DemandId>(demands.empty() ? messages.size() : demands.size());
  }
  [[nodiscard]] Demand demand(DemandId id) const {
    return demands.empty() ? Demand{{MessageId(id.index())}} : demands[id.index()];
  }
  // "a", "a b" or "a knowing b"
  [[nodiscard]] std::string name(const Demand& asked) const;
  [[nodiscard]] std::string name(DemandId id) const { return name(demand(id)); }
  [[nodiscard]] std::size_t wanted_symbols(DemandId id) const;
  // Over the prior.
  [[nodiscard]] Rational expected_wanted_symbols() const;
  [[nodiscard]] std::size_t wanted_sets() const;
  // "4", or "8 4"
  [[nodiscard]] std::string spell_lengths() const;

  // Any so many databases must decode. Lies cost twice what erasures do.
  [[nodiscard]] GroupSize responders() const {
    return GroupSize(databases.size() - absent.size() - 2 * byzantine.size());
  }
};

// Where one message is wanted and none is known, demands and messages have the same numbers.
inline DemandId demand_for(MessageId message) { return DemandId(message.index()); }
inline MessageId wanted_in(DemandId demand) { return MessageId(demand.index()); }

// a, b, c, … up to 26 messages; W1, W2, … beyond.
std::vector<std::string> default_message_names(MessageCount messages);

// x1 + n·x2 + n²·x3 + … at database n.
Code vandermonde_code(DatabaseCount databases, std::size_t dimension, Field field);

struct Fault {
  std::string keyword;  // of the setting to blame
  std::string cause;
  std::string mend;
};

// What is contradictory or senseless in the settings, if anything.
std::optional<Fault> fault_in(const Settings& settings);

}  // namespace pircheck
