// What the user is after, and holds already.
#pragma once

#include <algorithm>
#include <tuple>

#include "scheme/model/terms.hpp"

namespace pircheck {

// Whole messages, added position by position: ascending, each with a factor that is not zero.
using MessageSum = std::vector<std::pair<MessageId, Element>>;

struct Demand {
  MessageSet wanted;
  MessageSet known{};
  std::vector<MessageSum> wanted_sums{};  // ascending, each of several messages
  std::vector<MessageSum> known_sums{};

  // From items in any order. One with a single message is that message.
  static Demand of(const std::vector<MessageSum>& wanted, const std::vector<MessageSum>& known);

  bool operator==(const Demand&) const = default;
  // Those that want the same stand together.
  auto operator<=>(const Demand& other) const {
    return std::tie(wanted_sums, wanted, known_sums, known) <=>
           std::tie(other.wanted_sums, other.wanted, other.known_sums, other.known);
  }

  // As a whole message.
  [[nodiscard]] bool wants(MessageId message) const { return std::ranges::binary_search(wanted, message); }
  [[nodiscard]] bool knows(MessageId message) const { return std::ranges::binary_search(known, message); }

  [[nodiscard]] bool has_sums() const { return !wanted_sums.empty() || !known_sums.empty(); }
  [[nodiscard]] std::size_t wanted_count() const { return wanted.size() + wanted_sums.size(); }
  [[nodiscard]] std::size_t known_count() const { return known.size() + known_sums.size(); }
  // The messages, and then the sums.
  [[nodiscard]] std::vector<MessageSum> wanted_items() const;
  [[nodiscard]] std::vector<MessageSum> known_items() const;
  [[nodiscard]] Demand without_known() const { return {wanted, {}, wanted_sums, {}}; }

  // Whether none of its items follows from the others.
  [[nodiscard]] bool is_independent(Field field) const;
};

// The sum's symbols at one position.
std::vector<Term> row_at(const MessageSum& sum, Position position);

}  // namespace pircheck
