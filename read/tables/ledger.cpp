#include "read/tables/ledger.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck::tables {

Ledger::Ledger(const Grid& grid) : grid_(grid), starts_{0} {
  for (const Tile& tile : grid.tiles()) starts_.push_back(starts_.back() + tile.look->tokens.all().size());
  roles_.resize(starts_.back());
}

std::span<const std::optional<Role>> Ledger::roles_of(const Tile& tile) const {
  return std::span(roles_).subspan(starts_[grid_.id_of(tile).index()], tile.look->tokens.all().size());
}

void Ledger::claim(const Tile& tile, TokenClaim claim) {
  for (const words::TokenId token : claim.tokens) {
    std::optional<Role>& role = roles_[starts_[grid_.id_of(tile).index()] + token.index()];
    ensure(!role, "a token of a table was claimed twice");
    role = claim.role;
  }
}

void Ledger::claim(const Tile& tile, const Label& label) {
  for (const TokenClaim& each : label.claims) claim(tile, each);
}

void Ledger::claim_rest(const Tile& tile, Role role) {
  for (const words::TokenId token : tile.look->tokens.all()) {
    if (!roles_of(tile)[token.index()]) claim(tile, {role, {token, token.next()}});
  }
}

bool Ledger::is_untouched(const Tile& tile) const {
  return std::ranges::none_of(roles_of(tile), [](std::optional<Role> role) { return role.has_value(); });
}

Fragment Ledger::unclaimed(const Tile& tile) const {
  std::optional<words::Span> span;
  for (const words::TokenId token : tile.look->tokens.all()) {
    if (!roles_of(tile)[token.index()]) span = {span ? span->first : token, token.next()};
  }
  return span ? tile.look->tokens.typed(*span) : Fragment();
}

void Ledger::close(const Source& source, const Draft& draft) const {
  for (const Tile& tile : grid_.tiles()) {
    const Fragment rest = unclaimed(tile);
    if (rest.empty()) continue;
    reject_unknown_command(source, tile.text());
    source.fail(rest.origin(),
                fmt::format("the cell {} is not understood: no rule accounts for {}", in_quotes(tile.text().text()),
                            in_quotes(rest.text())),
                fmt::format("say it with a setting or in a cell of its own; or, if it changes nothing, add '{}'",
                            draft.setting("labels remarks " + printable(without(rest.text(), "\n,;")))));
  }
}

}  // namespace pircheck::tables
