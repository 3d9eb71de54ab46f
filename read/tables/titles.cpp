#include "read/tables/titles.hpp"

#include "base/words.hpp"
#include "read/draft/probability.hpp"
#include "read/tables/databases.hpp"
#include "read/tables/rules.hpp"
#include "read/words/mentions.hpp"

namespace pircheck::tables {

namespace {

bool heads_values(Role kind) {
  return kind == Role::want || kind == Role::probability || kind == Role::outcome || kind == Role::round;
}

bool has_digit(const Tile* tile) { return std::ranges::any_of(tile->text().text(), is_digit); }

// Among queries a value must look like nothing else.
bool fits(const Tile& tile, Role kind) {
  if (tile.label().is_keyword() || (tile.look->asks_nothing && (kind != Role::outcome || tile.is_query))) return false;
  if (kind == Role::probability) return !tile.is_query || is_arithmetic(tile.text().text());
  if (kind == Role::want) return !messages_of(tile).empty() && !(tile.is_query && messages_of(tile).size() > 1);
  return !(tile.is_query && tile.look->has_symbols) && tile.is(cell_patterns().tag);
}

void take(Tile& tile, Role kind, std::string_view title) {
  Label label;
  if (kind == Role::probability) label.probability = tile.text();
  if (kind == Role::want) label.want = jointly(messages_of(tile));
  if (kind == Role::want) label.want->guessed = is_one_of(trim(title), "k m kappa");
  if (kind == Role::outcome || kind == Role::round) {
    label.mark = kind;
    label.name = in_one_line(std::string(title) + (title.size() < 4 ? "=" : " ") + std::string(tile.text().text()));
  }
  tile.read_as(kind, std::move(label));
  tile.is_query = false;
}

class Titles {
 public:
  Titles(const Source& source, Grid& grid)
      : source_(source), grid_(grid), has_database_(grid.rows().size()), has_query_(grid.rows().size()) {
    for (const Tile& tile : grid.tiles()) {
      if (tile.label().database) has_database_[tile.row.index()] = true;
      if (tile.is_query && tile.could_be_query() && !is_arithmetic(tile.text().text()))
        has_query_[tile.row.index()] = true;
    }
  }

  void apply() {
    for (Tile& tile : grid_.tiles()) {
      if (has_query_[tile.row.index()] || tile.label().database) continue;
      const bool split = !tile.cell->upper.empty();
      if (split && heads_values(title_across(tile))) take_beside(tile, title_across(tile), tile.cell->upper);
      const Role kind = title_of(tile);
      if (!heads_values(kind)) continue;
      const bool took = (!split && take_beside(tile, kind, tile.text())) || take_under(tile, kind);
      if (!took && tile.label().title == Role::none) continue;
      Label title;
      title.title = kind;
      tile.read_as(kind, title);
      tile.is_query = false;
    }
  }

 private:
  // "p" and "Prob. p" are titles if there are values for them, and else values.
  Role title_of(const Tile& tile) {
    static const words::Pattern symbolic("$probability (? p|q|P|$greek {i|j}? )?");
    const bool in_corner = tile.column == GridColumn(0) || has_database_[tile.row.index()];
    if (in_corner && tile.is(symbolic)) return Role::probability;
    if (tile.label().is_keyword() || tile.is_query) return tile.label().title;
    const Role kind = tile.short_form().title;
    return kind == Role::probability && !in_corner && grid_.at(tile.row, GridColumn(0)) == nullptr ? Role::none : kind;
  }

  // "1, 2, 3" beside "4" is three outcomes in one row, where "0, 1" beside "1, 1" is one.
  void take_all(const std::vector<Tile*>& values, Role kind, const Fragment& title) const {
    const auto numbers = [](const Tile* tile) {
      std::size_t count = 0;
      for (const words::TokenId at : tile->look->tokens.all())
        count += is_digit(tile->look->tokens[at].text[0]) ? 1U : 0U;
      return std::max<std::size_t>(count, 1);
    };
    const std::size_t fewest = values.empty() ? 0 : numbers(std::ranges::min(values, {}, numbers));
    for (Tile* tile : values) {
      if (kind == Role::outcome && numbers(tile) > fewest)
        reject_cell(source_, tile->text(), "it seems to stand for several outcomes",
                    "give each a row of its own, or this row its probability");
      take(*tile, kind, title.text());
    }
  }

  // All cells to the end of the row, or to a remark or the same title again, must be values.
  bool take_beside(const Tile& title, Role kind, const Fragment& name) {
    if (has_database_[title.row.index()]) return false;
    std::vector<Tile*> values;
    for (const GridColumn column : IdRange<GridColumn>{title.columns().past, grid_.columns().end()}) {
      Tile* tile = grid_.at(title.row, column);
      if (tile == nullptr || tile->column != column || tile->row != title.row) continue;
      if (tile->text().text() == name.text() || is_remark(tile->label().title)) break;
      if (tile->label().gives_value()) continue;
      const bool other_title = !tile->is_query && kind != Role::probability && tile->short_form().title != Role::none;
      if (!fits(*tile, kind) || other_title || (tile->is_query && kind == Role::round)) return false;
      values.push_back(tile);
    }
    const auto is_zero = [](const Tile* tile) { return tile->is_query && tile->text().text() == "0"; };
    if (std::ranges::all_of(values, is_zero)) return false;
    take_all(values, kind, name);
    return true;
  }

  // A wide title heads the next row, or the columns of a key. A narrow one heads its column, down to the next title.
  bool take_under(const Tile& title, Role kind) {
    bool took = false;
    for (const GridColumn column : title.columns()) {
      std::vector<Tile*> values;
      for (const GridRow row : IdRange<GridRow>{title.row.next(), grid_.rows().end()}) {
        Tile* tile = grid_.at(row, column);
        if (tile == nullptr || tile == &title || tile->row != row) continue;
        if (tile->text().text() == title.text().text() || (tile->label().database && !tile->is_query) ||
            heads_values(tile->label().title) || (title.cell->columns > 1 && tile->is_query && row > title.row.next()))
          break;
        if (!tile->label().is_keyword() && tile->cell->columns <= title.cell->columns) values.push_back(tile);
      }
      const auto unfit = [&](const Tile* tile) { return !fits(*tile, kind); };
      if (std::ranges::any_of(values, &Tile::is_query) && std::ranges::any_of(values, unfit)) continue;
      const auto misfit =
          std::ranges::find_if(values, [&](const Tile* tile) { return unfit(tile) && !tile->look->asks_nothing; });
      if (kind == Role::want && misfit != values.end() && !std::ranges::all_of(values, unfit))
        reject_cell(source_, (*misfit)->text(), "it stands among the wants", "write a message's number or name");
      // A word among numbers is not one of them.
      const bool numbers = (kind == Role::outcome || kind == Role::round) && std::ranges::any_of(values, has_digit);
      std::erase_if(values, [&](const Tile* tile) {
        return unfit(tile) || (numbers && !has_digit(tile) && tile->text().letters_at(0).size() > 1);
      });
      take_all(values, kind, title.text());
      took = took || !values.empty();
    }
    return took;
  }

  const Source& source_;
  Grid& grid_;
  std::vector<bool> has_database_;  // by row
  std::vector<bool> has_query_;
};

}  // namespace

void apply_titles(const Source& source, Grid& grid) { Titles(source, grid).apply(); }

bool take_bare_probabilities(const std::vector<Tile*>& line) {
  std::vector<Tile*> values;
  for (Tile* tile : line) {
    if (!tile->label().is_keyword() && is_arithmetic(tile->text().text())) values.push_back(tile);
  }
  // "1 (3/4)" is an outcome with its probability.
  const auto is_plain = [](const Tile* tile) {
    return is_plainly_probability(tile->text().text()) && tile->short_form().mark != Role::outcome;
  };
  if (std::ranges::none_of(values, is_plain)) return false;
  for (Tile* tile : values) take(*tile, Role::probability, "");
  return true;
}

std::vector<Want> messages_of(const Tile& tile) {
  const auto match = cell_patterns().wants.whole(tile.look->tokens);
  return match && !match->first("or") ? words::messages_in(tile.look->tokens, *match).wanted : std::vector<Want>();
}

}  // namespace pircheck::tables
