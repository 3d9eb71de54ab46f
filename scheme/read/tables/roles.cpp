#include "scheme/read/tables/roles.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/words.hpp"
#include "scheme/read/draft/names.hpp"
#include "scheme/read/tables/database_labels.hpp"
#include "scheme/read/tables/short_forms.hpp"
#include "scheme/read/tables/titles.hpp"

namespace pircheck::tables {

namespace {

class RoleGiver {
 public:
  RoleGiver(const Source& source, Grid& grid, const Plan& plan, const Conventions& conventions, Account& account)
      : source_(source),
        grid_(grid),
        plan_(plan),
        conventions_(conventions),
        account_(account),
        first_body_(static_cast<std::size_t>(std::ranges::find(plan.body_rows, true) - plan.body_rows.begin())) {}

  void run(const Surroundings& surroundings) {
    note_letters();
    for (Tile& tile : grid_.tiles()) {
      if (!tile.is_query) take_short_form(tile);
    }
    for (Tile* tile : caption_tiles(grid_)) take_caption(*tile);
    for (Tile& tile : grid_.tiles()) {
      if (!tile.is_query && !plan_.is_body(tile.row) && plan_.in_margin(tile)) leave_out_under(tile);
    }
    for (const GridColumn column : grid_.columns()) take_probabilities(grid_.along(column), true);
    for (const GridRow row : grid_.rows()) take_probabilities(grid_.along(row), false);
    const bool has_wants =
        std::ranges::any_of(grid_.tiles(), [](const Tile& tile) { return !tile.label.wants.empty(); });
    for (Tile& tile : grid_.tiles()) {
      if (!tile.is_query && !settled_.contains(&tile)) give_role(tile, !has_wants && !surroundings.names_want);
    }
    doubt_differing_words();
  }

 private:
  void note_letters() {
    for (const Tile& tile : grid_.tiles()) {
      const Fragment& text = tile.text();
      for (std::size_t at = 0; tile.is_query && at < text.size();
           at += std::max<std::size_t>(1, text.letters_at(at).size())) {
        if (is_letter(text[at])) letters_.emplace(text.letters_at(at));
      }
    }
  }

  void settle(Tile& tile) {
    tile.label = {};
    settled_.insert(&tile);
  }

  // Apart from the queries, "W_2" is a want and "A_n^{[1]}" an answer.
  void take_short_form(Tile& tile) const {
    Label& label = tile.label;
    if (label.messages.size() == 1 && label.wants.empty() && !label.stray)
      label.wants = std::exchange(label.messages, {});
    const auto name = label.is_keyword() ? std::nullopt : indexed_name(tile.text());
    if (!name || name->title() == Title::none || (name->database && !name->has_superscript)) return;
    label = {};
    label.title = name->title();
    if (name->want) label.wants = {*name->want};
  }

  // The context has read these as captions. One that is a plain label stays a label too.
  void take_caption(Tile& tile) {
    const Label& label = tile.label;
    const bool above = tile.row < first_body_;
    if (label.title == Title::remark || holds_any_of(tile.text().text(), "+")) return;
    const std::string words = " " + label.rest;
    for (const char* elision : {" so ", " etc ", " omitted ", " remaining "}) {
      if (!above && words.find(elision) != std::string::npos)
        reject_cell(source_, tile.text(), "it seems to stand for rows that are not printed", "write out every row");
    }
    const bool sentence = label.has_symbols() ? !label.rest.empty() || label.is_keyword()
                                              : label.wants.size() > 1 || label.several_wanted;
    if (above && !sentence) return;
    reject_unknown_command(source_, tile.text());
    if (!above) account_.left_out.push_back(with_place(source_, tile.text()));
    tile.is_query = false;
    settle(tile);
  }

  // The cells under "Decoded" in a margin, or beside "Rate" in a header, are no labels.
  void leave_out_under(Tile& title) {
    const Label& label = title.label;
    const bool set_aside = chosen_role(title) == Parts::remarks;
    const bool remark =
        set_aside || (!label.gives_value() && (label.title == Title::remark || label.title == Title::download));
    if (!remark && label.title != Title::want) return;
    std::vector<Tile*> values;
    const bool after_queries = title.column > GridColumn(0) && plan_.holds_queries(title.column.previous());
    for (const GridRow row : IdRange<GridRow>{title.row.next(), grid_.rows().end()}) {
      Tile* tile = grid_.at(row, title.column);
      if (tile == nullptr || tile == &title || tile->column != title.column) continue;
      if (!plan_.is_body(row) && tile->label.title != Title::none) break;
      const bool is_value = remark ? set_aside || after_queries || !tile->label.is_keyword()
                                   : tile->could_be_query() && !tile->label.misfit;
      if (is_value && plan_.is_body(row) && !tile->label.database) values.push_back(tile);
    }
    const std::vector<Tile*> beside =
        plan_.by_rows && remark && values.empty() ? grid_.along(title.row) : std::vector<Tile*>();
    if (!beside.empty() && beside[0] == &title &&
        std::none_of(beside.begin() + 1, beside.end(), [](const Tile* tile) { return tile->label.is_keyword(); }))
      values.assign(beside.begin() + 1, beside.end());
    if (values.empty()) return;
    account_.left_out.push_back(with_place(source_, title.text()));
    for (Tile* tile : values) settle(*tile);
    settle(title);
  }

  void take_probabilities(std::vector<Tile*> line, bool is_column) {
    std::erase_if(line, [&](const Tile* tile) {
      return tile->is_query || settled_.contains(tile) || plan_.is_body(tile->row) != is_column;
    });
    const auto bare = std::ranges::find_if(line, [](const Tile* tile) { return !tile->label.is_keyword(); });
    if (!take_bare_probabilities(line)) return;
    account_.add({{fmt::format("the {} from {} holds probabilities", is_column ? "column" : "row",
                               source_.where((*bare)->text().origin()))},
                  {},
                  {}});
  }

  [[nodiscard]] std::optional<Parts> chosen_role(const Tile& tile) const {
    if (conventions_.single_labels.empty()) return std::nullopt;
    const auto found = conventions_.single_labels.find(label_key(tile.text().text()));
    return found == conventions_.single_labels.end() ? std::nullopt : std::optional(found->second);
  }

  // "(a)", "A" and "q_1" number something, but "a" and "c_3" are symbols that have lost their database.
  [[nodiscard]] bool could_be_symbols(const Tile& tile) const {
    const Fragment& text = tile.text();
    if (!tile.label.has_symbols()) return false;
    if (!tile.label.stray || !is_letter(text[*tile.label.stray]) || holds_any_of(text.text(), "+\\")) return true;
    const NameToken token = scan_name(text, *tile.label.stray);
    if (token.count == 0 && holds_any_of(text.text(), ").")) return false;
    const bool among_words =
        token.count == 0 &&
        std::ranges::any_of(split(tile.label.rest, ' '), [](std::string_view word) { return word.size() > 2; });
    const bool numbers_things = token.stem[0] < 'a' || is_one_of(token.stem, "q r f t v x") || token.count == 0;
    return !among_words && (letters_.contains(without_accent(token.stem)) || !numbers_things);
  }

  void give_role(Tile& tile, bool index_is_want) {
    Label& label = tile.label;
    tile.name = std::string(trim(tile.text().text()));
    if (const auto role = chosen_role(tile); role && !label.database) {
      label = {};
      tile.mark = mark_for(*role);
      return;
    }
    if (label.title == Title::remark) {
      tile.mark = Mark::remark;
      return;
    }
    reject_unknown_command(source_, tile.text());
    if (label.misfit)
      reject_cell(source_, tile.text(), "it stands among the wants", "write a message's number or name");
    if (index_is_want && label.indices.size() == 1 && label.rest.find(' ') + 1 == label.rest.size()) {
      label.wants = label.indices;
      label.rest.clear();
    }
    if (label.wants.size() > 1 || label.several_wanted || label.probabilities.size() > 1) {
      reject_cell(source_, tile.text(), "it names several wants or probabilities",
                  "give each want and probability a cell of its own, or write 'Want $W_1, W_2$' for messages that are "
                  "fetched at once");
    }
    if (label.is_keyword() && label.has_symbols() && (label.gives_value() || could_be_symbols(tile)))
      reject_cell(source_, tile.text(), "it mixes a label with something else");
    const bool heads_margin = !plan_.is_body(tile.row) && plan_.in_margin(tile) && !is_alone(tile);
    if (could_be_symbols(tile) &&
        !(heads_margin && !letters_.contains(tile.text().letters_at(0)) && !holds_any_of(tile.text().text(), "+")))
      reject_cell(source_, tile.text(), "it belongs to no database");
    tile.mark = mark_of(tile, heads_margin);
    if (tile.mark == Mark::outcome) tile.name = std::string(trim(label.outcome + " " + label.rest));
    if (tile.mark == Mark::round && !label.round.empty()) tile.name = label.round;
  }

  [[nodiscard]] bool is_alone(const Tile& tile) {
    if (crowded_ != tile.row && grid_.along(tile.row).size() > 1) crowded_ = tile.row;
    return crowded_ != tile.row;
  }

  [[nodiscard]] Mark mark_of(const Tile& tile, bool heads_margin) const {
    const Label& label = tile.label;
    if (!label.outcome.empty()) return Mark::outcome;
    if (!label.round.empty()) return Mark::round;
    if (label.speaks_of_storage && !heads_margin) return Mark::unknown;
    if (heads_margin || asks_nothing(tile.text().text())) return Mark::none;
    if (label.rest.empty() || label.gives_value()) {
      if (label.title == Title::query) return Mark::query;
      if (label.title == Title::answer) return Mark::answer;
      if (label.title == Title::download) return Mark::download;
    }
    if (label.gives_value()) return Mark::none;
    if (label.title == Title::round) return Mark::round;
    return label.title != Title::none && label.rest.empty() && !plan_.is_body(tile.row) ? Mark::none : Mark::unknown;
  }

  // Words beside a keyword's value are decoration, unless they are all that tells two labels apart.
  void doubt_differing_words() {
    std::map<std::string, std::vector<Tile*>> alike;
    for (Tile& tile : grid_.tiles()) {
      const Label& label = tile.label;
      if (tile.is_query || !label.probabilities.empty() || tile.mark == Mark::outcome || tile.mark == Mark::remark)
        continue;
      if (!label.gives_value()) continue;
      alike[fmt::format("{} {} {}", label.database.value_or(DatabaseNumber{SIZE_MAX}).value,
                        label.wants.empty() ? "" : label.wants[0].key(), label_key(label.round))]
          .push_back(&tile);
    }
    for (const auto& entry : alike) {
      const std::vector<Tile*>& tiles = entry.second;
      if (std::ranges::all_of(tiles, [&](const Tile* tile) { return tile->label.rest == tiles[0]->label.rest; }))
        continue;
      for (Tile* tile : tiles) {
        if (tile->label.rest.empty()) continue;
        tile->name = std::string(trim(tile->label.rest));
        const auto role = conventions_.single_labels.find(label_key(tile->name));
        tile->mark = role == conventions_.single_labels.end() ? Mark::unknown : mark_for(role->second);
      }
    }
  }

  const Source& source_;
  Grid& grid_;
  const Plan& plan_;
  const Conventions& conventions_;
  Account& account_;
  GridRow first_body_;
  std::set<std::string, std::less<>> letters_;  // of the queries
  std::set<const Tile*> settled_;               // captions, and remarks in the margins
  std::optional<GridRow> crowded_;              // the last row that was seen to have several cells
};

}  // namespace

void assign_roles(const Source& source, Grid& grid, const Plan& plan, const Surroundings& surroundings,
                  const Conventions& conventions, Account& account) {
  RoleGiver(source, grid, plan, conventions, account).run(surroundings);
}

Mark mark_for(Parts role) {
  if (role == Parts::rounds) return Mark::round;
  return role == Parts::outcomes ? Mark::outcome : Mark::remark;
}

std::string with_place(const Source& source, const Fragment& text) {
  return fmt::format("{} ({})", in_quotes(trim(text.text())), source.where(text.origin()));
}

}  // namespace pircheck::tables
