#include "scheme/read/tables/titles.hpp"

#include "base/words.hpp"
#include "scheme/read/draft/names.hpp"
#include "scheme/read/draft/probability.hpp"
#include "scheme/read/tables/short_forms.hpp"
#include "scheme/read/tables/wants.hpp"

namespace pircheck::tables {

namespace {

bool heads_values(Title kind) {
  return kind == Title::want || kind == Title::probability || kind == Title::outcome || kind == Title::round;
}

bool has_digit(const Tile* tile) { return std::ranges::any_of(tile->text().text(), is_digit); }

// Among queries a value must look like nothing else.
bool fits(const Tile& tile, Title kind) {
  const Fragment& text = tile.text();
  const Label& label = tile.label;
  if (label.is_keyword() || (asks_nothing(text.text()) && kind != Title::outcome)) return false;
  if (kind == Title::probability) return !tile.is_query || is_arithmetic(text.text());
  if (kind == Title::want) {
    const bool one_letter = is_letter(text[0]) && is_one_letter(text.text());
    const Mention mention = wants_at(text, 0);
    return parse_count(text.text()) || one_letter ||
           (mention.end == text.size() && !mention.wants.empty() && !mention.alternatives &&
            !(tile.is_query && mention.wants.size() > 1));
  }
  return tile.is_query ? !label.has_symbols() && !asks_nothing(text.text()) : !holds_any_of(text.text(), "+\\");
}

void take(Tile& tile, Title kind, const std::string& title) {
  const Fragment& text = tile.text();
  tile.label = {};
  tile.is_query = false;
  if (kind == Title::probability) tile.label.probabilities = {text};
  if (kind == Title::want) tile.label.wants = wants_at(text, 0).wants;
  if (tile.label.wants.size() > 1) tile.label.wants = {jointly(tile.label.wants)};
  if (kind == Title::want && tile.label.wants.empty()) tile.label.wants = {{text}};
  const std::string name = title + (title.size() < 4 ? "=" : " ") + std::string(text.text());
  if (kind == Title::outcome) tile.label.outcome = name;
  if (kind == Title::round) tile.label.round = name;
}

class Titles {
 public:
  explicit Titles(Grid& grid) : grid_(grid), has_database_(grid.rows().size()), has_query_(grid.rows().size()) {
    for (const Tile& tile : grid.tiles()) {
      if (tile.label.database) has_database_[tile.row.index()] = true;
      if (tile.is_query && tile.could_be_query() && !is_arithmetic(tile.text().text()) && tile.text().text() != "0")
        has_query_[tile.row.index()] = true;
    }
  }

  void apply() {
    for (Tile& tile : grid_.tiles()) {
      if (has_query_[tile.row.index()] || tile.label.database) continue;
      if (!tile.cell->upper.empty()) {
        const Title across = std::max(read_label(tile.cell->upper).title, title_of_letter(tile.cell->upper));
        if (heads_values(across)) take_beside(tile, across, tile.cell->upper);
      }
      const Title kind = title_of(tile);
      if (!heads_values(kind)) continue;
      const bool beside = tile.cell->upper.empty() && take_beside(tile, kind, tile.text());
      if (!beside && !take_under(tile, kind) && tile.label.title == Title::none) continue;
      tile.label = {};
      tile.label.title = kind;
      tile.is_query = false;
    }
  }

 private:
  // "p" and "Prob. p" are titles if there are values for them, and else values.
  [[nodiscard]] Title title_of(const Tile& tile) const {
    const Label& label = tile.label;
    if (label.title != Title::none) return label.title;
    const bool symbolic =
        label.probabilities.size() == 1 && is_one_letter(stem_of(without(label.probabilities[0].text(), "_i{}")));
    const bool in_corner = tile.column == GridColumn(0) || has_database_[tile.row.index()];
    if (symbolic && in_corner && label.probabilities[0].size() < tile.text().size() && label.wants.empty() &&
        label.outcome.empty())
      return Title::probability;
    if (label.is_keyword() || tile.is_query) return Title::none;
    const Title kind = title_of_letter(tile.text());
    return kind == Title::probability && !in_corner && grid_.at(tile.row, GridColumn(0)) == nullptr ? Title::none
                                                                                                    : kind;
  }

  // All cells to the end of the row, or to a remark or the same title again, must be values.
  bool take_beside(const Tile& title, Title kind, const Fragment& name) {
    if (has_database_[title.row.index()]) return false;
    std::vector<Tile*> values;
    for (const GridColumn column : IdRange<GridColumn>{title.columns().past, grid_.columns().end()}) {
      Tile* tile = grid_.at(title.row, column);
      if (tile == nullptr || tile->column != column || tile->row != title.row) continue;
      if (tile->text().text() == name.text() || tile->label.title == Title::remark) break;
      if (tile->label.gives_value()) continue;
      const bool other_title =
          !tile->is_query && kind != Title::probability && title_of_letter(tile->text()) != Title::none;
      if (!fits(*tile, kind) || other_title || (tile->is_query && kind == Title::round)) return false;
      values.push_back(tile);
    }
    const auto is_zero = [](const Tile* tile) { return tile->is_query && tile->text().text() == "0"; };
    if (std::ranges::all_of(values, is_zero)) return false;
    for (Tile* tile : values) take(*tile, kind, std::string(name.text()));
    return true;
  }

  // A wide title heads the next row, or the columns of a key. A narrow one heads its column, down to the next title.
  bool take_under(const Tile& title, Title kind) {
    bool took = false;
    for (const GridColumn column : title.columns()) {
      std::vector<Tile*> values;
      for (const GridRow row : IdRange<GridRow>{title.row.next(), grid_.rows().end()}) {
        Tile* tile = grid_.at(row, column);
        if (tile == nullptr || tile == &title || tile->row != row) continue;
        const bool wide = title.cell->columns > 1;
        if (tile->text().text() == title.text().text() || (tile->label.database && !tile->is_query) ||
            heads_values(tile->label.title) || (wide && tile->is_query && row > title.row.next()))
          break;
        if (!tile->label.is_keyword() && tile->cell->columns <= title.cell->columns) values.push_back(tile);
      }
      const auto unfit = [&](const Tile* tile) { return !fits(*tile, kind); };
      const auto among_queries = [](const Tile* tile) { return tile->is_query; };
      if (std::ranges::any_of(values, among_queries) && std::ranges::any_of(values, unfit)) continue;
      // A word among numbers is not one of them.
      const bool numbers = kind != Title::want && std::ranges::any_of(values, has_digit);
      const bool some_fit = !std::ranges::all_of(values, unfit);
      for (Tile* tile : values) {
        tile->label.misfit = kind == Title::want && some_fit && unfit(tile) && !asks_nothing(tile->text().text());
        const bool word =
            !has_digit(tile) && !is_arithmetic(tile->text().text()) && tile->text().letters_at(0).size() > 1;
        if (unfit(tile) || (numbers && word && kind != Title::probability)) continue;
        take(*tile, kind, std::string(title.text().text()));
        took = true;
      }
    }
    return took;
  }

  Grid& grid_;
  std::vector<bool> has_database_;  // by row
  std::vector<bool> has_query_;
};

}  // namespace

void apply_titles(Grid& grid) { Titles(grid).apply(); }

bool take_bare_probabilities(const std::vector<Tile*>& line) {
  std::vector<Tile*> values;
  for (Tile* tile : line) {
    if (!tile->label.is_keyword() && is_arithmetic(tile->text().text())) values.push_back(tile);
  }
  if (std::ranges::none_of(values, [](const Tile* tile) { return is_plainly_probability(tile->text().text()); }))
    return false;
  for (Tile* tile : values) take(*tile, Title::probability, "");
  return true;
}

}  // namespace pircheck::tables
