// The table of capacities.
#pragma once

#include "scheme/model/settings.hpp"

namespace pircheck {

// All that a known capacity can depend on.
struct CapacitySetting {
  DatabaseCount databases;
  MessageCount messages;
  GroupSize collude{1};
  GroupSize absent{};
  GroupSize byzantine{};
  std::optional<std::size_t> coded{};  // the dimension of an MDS code
  bool symmetric = false;
  MessageCount wanted{1};
  MessageCount known{};
  bool hides_known = false;
  bool operator==(const CapacitySetting&) const = default;
};

struct KnownCapacity {
  Rational value;
  std::string_view source;  // "proved" if `converse` proves the bound, or where it is cited from

  static constexpr std::string_view proved = "proved";
};

// Each holds only with no other change than those that it names.
std::optional<KnownCapacity> known_capacity(const CapacitySetting& setting);
std::optional<KnownCapacity> known_capacity(const Settings& settings);

}  // namespace pircheck
