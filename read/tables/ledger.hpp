// Who has claimed each token of a table. A table is read only if every token has exactly one claim.
#pragma once

#include <span>

#include "read/tables/grid.hpp"

namespace pircheck::tables {

class Ledger {
 public:
  explicit Ledger(const Grid& grid);

  // Throws InternalError if a token is claimed twice.
  void claim(const Tile& tile, TokenClaim claim);
  void claim(const Tile& tile, const Label& label);
  // All its tokens that have no claim yet.
  void claim_rest(const Tile& tile, Role role);

  // By token.
  [[nodiscard]] std::span<const std::optional<Role>> roles_of(const Tile& tile) const;
  [[nodiscard]] bool is_untouched(const Tile& tile) const;
  // From its first token without a claim to its last. Empty if there is none.
  [[nodiscard]] Fragment unclaimed(const Tile& tile) const;

  // Throws InputError at the first token without a claim. `draft` says how to write a setting.
  void close(const Source& source, const Draft& draft) const;

 private:
  const Grid& grid_;
  std::vector<std::size_t> starts_;  // by tile
  std::vector<std::optional<Role>> roles_;
};

}  // namespace pircheck::tables
