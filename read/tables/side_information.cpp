#include "read/tables/side_information.hpp"

#include <fmt/format.h>

#include "read/tables/titles.hpp"

namespace pircheck::tables {

namespace {

// Beside the title if each database has a row, and otherwise under it.
std::vector<Tile*> cells_of(Grid& grid, const Plan& plan, const Tile& title) {
  std::vector<Tile*> cells =
      plan.by_rows && title.column == GridColumn(0) ? grid.along(title.row) : std::vector<Tile*>();
  const auto is_other_title = [](const Tile* tile) {
    return tile->label().title != Role::none && tile->label().title != Role::side;
  };
  if (cells.size() < 2 || std::ranges::any_of(cells, is_other_title)) {
    cells = grid.along(title.column);
    std::erase_if(cells, [&](const Tile* tile) { return tile->row < title.row || !plan.is_body(tile->row); });
  }
  std::erase(cells, &title);
  return cells;
}

bool can_only_be_known(const Grid& grid, const std::vector<Tile*>& cells) {
  std::set<DatabaseNumber> databases;
  std::set<std::string> wants;
  bool has_cases = false;
  for (const Tile& tile : grid.tiles()) {
    const Label& label = tile.label();
    if (label.database) databases.insert(*label.database);
    if (label.want) wants.insert(label.want->key());
    has_cases = has_cases || !label.probability.empty() || label.mark != Role::none;
  }
  std::set<std::string> held;
  for (const Tile* tile : cells) held.insert(jointly(messages_of(*tile)).key());
  return databases.size() == 1 || (!has_cases && wants.size() > 2 && held.size() > 2 && cells.size() > wants.size());
}

}  // namespace

void take_side_information(const Source& source, Layout& layout, const Conventions& conventions, Draft& draft) {
  constexpr std::size_t most_titles = 64;
  std::size_t titles = 0;
  for (Tile& title : layout.grid.tiles()) {
    if (conventions.side_column == SideColumn::remark) return;
    if (title.is_query || layout.plan.is_body(title.row) || title.label().title != Role::side ||
        title.label().gives_value() || ++titles > most_titles)
      continue;
    const std::vector<Tile*> cells = cells_of(layout.grid, layout.plan, title);
    if (cells.empty() || std::ranges::any_of(cells, [](const Tile* tile) { return messages_of(*tile).empty(); }))
      continue;
    if (!conventions.side_column && !can_only_be_known(layout.grid, cells)) {
      draft.side_column = title.text().origin();
      continue;
    }
    draft.account.assumed.push_back(
        fmt::format("{} is what the user knows beforehand", with_place(source, title.text())));
    title.read_as(Role::side, {.title = Role::outcome});
    for (Tile* tile : cells) {
      const std::vector<Want> known = messages_of(*tile);
      tile->read_as(Role::side, {.known = known, .mark = Role::outcome, .name = "knowing " + jointly(known).key()});
      tile->is_query = false;
    }
  }
}

}  // namespace pircheck::tables
