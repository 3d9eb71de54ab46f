#pragma once

#include "scheme/model/settings.hpp"

namespace pircheck {

// Settings that the user puts in place of a scheme's own.
struct Overrides {
  std::optional<Field> field{};
  std::optional<GroupSize> collude{};
  std::optional<Randomize> randomize{};
  std::optional<Order> order{};
  std::optional<std::vector<Group>> patterns{};
  std::optional<GroupSize> absent{};
  std::optional<GroupSize> byzantine{};
  std::optional<GroupSize> eavesdrop{};
  std::optional<GroupSize> secure{};
  std::optional<bool> symmetric{};
  std::optional<bool> hides_known{};
  std::optional<std::vector<std::string>> noise_names{};
  std::optional<std::size_t> coded{};  // the dimension of an MDS code, which is built once the field is known
  Allowance allow{};
  bool operator==(const Overrides&) const = default;

  // Call before reducing any coefficient. Throws InputError if more databases collude than exist.
  void apply(Settings& settings) const;
};

// Sets the Vandermonde code, or says why it cannot.
std::optional<Fault> set_mds_code(Settings& settings, std::size_t dimension);

}  // namespace pircheck
