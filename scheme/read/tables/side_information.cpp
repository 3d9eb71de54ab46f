#include "scheme/read/tables/side_information.hpp"

#include <fmt/format.h>

#include "scheme/read/tables/roles.hpp"
#include "scheme/read/tables/wants.hpp"

namespace pircheck::tables {

namespace {

std::vector<Want> whole_messages(const Tile& tile) {
  const Mention mention = wants_at(tile.text(), 0);
  return mention.end == tile.text().size() && !mention.alternatives ? mention.wants : std::vector<Want>();
}

// Beside the title if each database has a row, and otherwise under it.
std::vector<Tile*> cells_of(const Grid& grid, const Plan& plan, const Tile& title) {
  std::vector<Tile*> cells =
      plan.by_rows && title.column == GridColumn(0) ? grid.along(title.row) : std::vector<Tile*>();
  if (std::ranges::any_of(cells,
                          [](const Tile* tile) {
                            return tile->label.title != Title::none && !tile->label.speaks_of_side_information;
                          }) ||
      cells.size() < 2) {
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
    const Label& label = tile.label;
    if (label.database) databases.insert(*label.database);
    if (!label.wants.empty()) wants.insert(label.wants[0].key());
    has_cases = has_cases || !label.probabilities.empty() || !label.outcome.empty() || !label.round.empty();
  }
  std::set<std::string> held;
  for (const Tile* tile : cells) held.insert(jointly(whole_messages(*tile)).key());
  return databases.size() == 1 || (!has_cases && wants.size() > 2 && held.size() > 2 && cells.size() > wants.size());
}

}  // namespace

void take_side_information(const Source& source, Grid& grid, const Plan& plan, const Conventions& conventions,
                           Draft& draft) {
  constexpr std::size_t most_titles = 64;
  std::size_t titles = 0;
  for (Tile& title : grid.tiles()) {
    if (conventions.side_column == SideColumn::remark) return;
    if (title.is_query || plan.is_body(title.row) || !title.label.speaks_of_side_information ||
        title.label.gives_value() || ++titles > most_titles)
      continue;
    const std::vector<Tile*> cells = cells_of(grid, plan, title);
    if (cells.empty() || std::ranges::any_of(cells, [](const Tile* tile) { return whole_messages(*tile).empty(); }))
      continue;
    if (!conventions.side_column && !can_only_be_known(grid, cells)) {
      draft.side_column = title.text().origin();
      continue;
    }
    draft.account.assumed.push_back(
        fmt::format("{} is what the user knows beforehand", with_place(source, title.text())));
    title.label = {};
    title.label.title = Title::outcome;
    for (Tile* tile : cells) {
      tile->label = {};
      tile->label.known = whole_messages(*tile);
      tile->label.outcome = "knowing " + jointly(tile->label.known).key();
      tile->is_query = false;
    }
  }
}

}  // namespace pircheck::tables
