#include "read/tables/roles.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/tables/rules.hpp"
#include "read/tables/titles.hpp"

namespace pircheck::tables {

namespace {

class RoleGiver {
 public:
  RoleGiver(const Source& source, Layout& layout, const Conventions& conventions, Ledger& ledger)
      : source_(source), grid_(layout.grid), plan_(layout.plan), conventions_(conventions), ledger_(ledger) {}

  std::vector<LeftOut> run(bool names_want, Account& account) {
    for (Tile& tile : grid_.tiles()) {
      for (const words::TokenId token : tile.is_query ? tile.look->tokens.all() : words::Span())
        letters_.insert(tile.look->tokens[token].text);
    }
    for (Tile& tile : grid_.tiles()) {
      if (!tile.is_query && !plan_.is_body(tile.row) && plan_.in_margin(tile)) leave_out_under(tile);
    }
    for (const GridColumn column : grid_.columns()) take_probabilities(grid_.along(column), true, account);
    for (const GridRow row : grid_.rows()) take_probabilities(grid_.along(row), false, account);
    const auto is_explicit = [&](const Tile& tile) {
      const std::optional<Want>& want = (tile.label().want ? tile.label() : tile.short_form()).want;
      return is_open(tile) && want && !want->guessed;
    };
    may_guess_want_ = !names_want && std::ranges::none_of(grid_.tiles(), is_explicit);
    for (Tile& tile : grid_.tiles()) {
      if (is_open(tile)) give_role(tile);
    }
    return std::move(left_out_);
  }

 private:
  [[nodiscard]] bool is_open(const Tile& tile) const { return !tile.is_query && ledger_.is_untouched(tile); }

  void set_aside(Tile& tile, Role role) {
    tile.read_as({});
    ledger_.claim_rest(tile, role);
  }

  // Under "Desired", a_1 and a_3 are what the row yields. Anything else may be a want that is not understood.
  [[nodiscard]] bool lists_fetched_symbols(const Tile& tile) const {
    const words::Tokens& tokens = tile.look->tokens;
    for (const words::TokenId at : tokens.all()) {
      if (tokens[at].text == "+" || (is_letter(tokens[at].text[0]) && !letters_.contains(tokens[at].text)))
        return false;
    }
    return tile.could_be_query();
  }

  // The cells under "Decoded" in a margin, or beside "Rate" in a header, are no labels.
  void leave_out_under(Tile& title) {
    const Label& label = title.label();
    const bool told = chosen_role(title.text()) == Parts::remarks;
    const bool remark = told || (!label.gives_value() && label.content.empty() &&
                                 (is_remark(label.title) || label.title == Role::download));
    if (!remark && label.title != Role::want) return;
    std::vector<Tile*> values;
    const bool after_queries = title.column > GridColumn(0) && plan_.holds_queries(title.column.previous());
    for (const GridRow row : IdRange<GridRow>{title.row.next(), grid_.rows().end()}) {
      Tile* tile = grid_.at(row, title.column);
      if (tile == nullptr || tile == &title || tile->column != title.column) continue;
      if (!plan_.is_body(row) && tile->label().title != Role::none) break;
      const bool is_value =
          remark ? told || after_queries || !tile->label().is_keyword() : lists_fetched_symbols(*tile);
      if (is_value && plan_.is_body(row) && !tile->label().database && !tile->is_query) values.push_back(tile);
    }
    const std::vector<Tile*> beside =
        plan_.by_rows && remark && values.empty() ? grid_.along(title.row) : std::vector<Tile*>();
    if (!beside.empty() && beside[0] == &title &&
        std::none_of(beside.begin() + 1, beside.end(), [](const Tile* tile) { return tile->label().is_keyword(); }))
      values.assign(beside.begin() + 1, beside.end());
    if (values.empty()) return;
    const Role role = told || !is_remark(label.title) ? Role::remark : label.title;
    left_out_.push_back({&title, role, {values.begin(), values.end()}});
    for (Tile* tile : values) set_aside(*tile, role);
    set_aside(title, role);
  }

  void take_probabilities(std::vector<Tile*> line, bool is_column, Account& account) const {
    std::erase_if(line, [&](const Tile* tile) { return !is_open(*tile) || plan_.is_body(tile->row) != is_column; });
    const auto bare = std::ranges::find_if(line, [](const Tile* tile) { return !tile->label().is_keyword(); });
    if (!take_bare_probabilities(line)) return;
    account.add({{fmt::format("the {} from {} holds probabilities", is_column ? "column" : "row",
                              source_.where((*bare)->text().origin()))}});
  }

  [[nodiscard]] std::optional<Parts> chosen_role(const Fragment& text) const {
    if (conventions_.single_labels.empty()) return std::nullopt;
    const auto found = conventions_.single_labels.find(label_key(text.text()));
    return found == conventions_.single_labels.end() ? std::nullopt : std::optional(found->second);
  }

  [[nodiscard]] bool heads_margin(const Tile& tile) const {
    const auto crowds = [&](GridColumn column) {
      return grid_.at(tile.row, column) != nullptr && grid_.at(tile.row, column) != &tile;
    };
    bool alone = true;
    for (GridColumn column(0); alone && column < grid_.columns().end(); ++column) alone = !crowds(column);
    return !plan_.is_body(tile.row) && plan_.in_margin(tile) && !alone;
  }

  void give_role(Tile& tile) {
    Label label = tile.label();
    const Label& brief = tile.short_form();
    if (const auto role = chosen_role(tile.text()); role && !label.database) {
      tile.read_as(Role::unknown, {});
      mark_as(tile, *role);
      return ledger_.claim(tile, tile.label());
    }
    // "Q_1" in a margin numbers something, and "Q_1^{[2]}" is a title.
    const bool numbers_something = brief.database && !holds_any_of(tile.text().text(), "^");
    if (brief.is_keyword() && !numbers_something && (!brief.want || !brief.want->guessed || may_guess_want_)) {
      label = brief;
      label.database.reset();
    }
    if (label.want && label.want->guessed && !may_guess_want_) label = {};
    if (label.claims.empty() || (!label.gives_value() && !names_cells(label.title) && plan_.is_body(tile.row)))
      return take_unknown(tile);
    if (is_remark(label.title) || (label.mark == Role::none && names_cells(label.title) && !heads_margin(tile))) {
      label.mark = label.title;
      label.name = in_one_line(tile.text().text());
    }
    ledger_.claim(tile, label);
    tile.read_as(std::move(label));
    take_rest(tile);
  }

  static bool names_cells(Role title) {
    return is_remark(title) || title == Role::query || title == Role::answer || title == Role::download;
  }

  // What the rules leave over stops the run, unless a setting says what it is.
  void take_rest(Tile& tile) {
    const Fragment rest = ledger_.unclaimed(tile);
    const auto role = rest.empty() ? std::nullopt : chosen_role(rest);
    if (!role) return;
    ledger_.claim_rest(tile, Role::unknown);
    if (*role == Parts::remarks) return left_out_.push_back({&tile, Role::filler});
    mark_as(tile, *role);
  }

  // "(a)", "A" and "q_1" number something, but "a" and "c_3" are symbols that have lost their database.
  [[nodiscard]] bool holds_symbols(const Tile& tile, bool heads) const {
    static const words::Pattern indexed("$name $integer | \\+");
    const words::Tokens& tokens = tile.look->tokens;
    if (!tile.look->has_symbols) return false;
    const bool shared =
        tokens[words::TokenId(0)].kind != words::Token::Kind::sign && letters_.contains(tokens[words::TokenId(0)].text);
    if (heads) return shared || holds_any_of(tile.text().text(), "+");
    if (tile.is(cell_patterns().plain_name))
      return shared && is_letter(tile.text()[0]) && !holds_any_of(tile.text().text(), ").");
    return indexed.occurs_in(tokens) || (shared && tokens.all().size() < 4);
  }

  void take_unknown(Tile& tile) {
    reject_unknown_command(source_, tile.text());
    const bool heads = heads_margin(tile);
    if (holds_symbols(tile, heads)) reject_cell(source_, tile.text(), "it belongs to no database");
    Label label;
    if (!heads && !tile.look->asks_nothing) label.mark = Role::unknown;
    label.name = in_one_line(tile.text().text());
    tile.read_as(Role::unknown, std::move(label));
    ledger_.claim(tile, tile.label());
    if (heads && !tile.look->asks_nothing) left_out_.push_back({&tile, Role::unknown});
  }

  const Source& source_;
  Grid& grid_;
  const Plan& plan_;
  const Conventions& conventions_;
  Ledger& ledger_;
  std::set<std::string> letters_;  // of the queries
  bool may_guess_want_ = false;
  std::vector<LeftOut> left_out_;
};

}  // namespace

std::vector<LeftOut> assign_roles(const Source& source, Layout& layout, bool names_want, const Conventions& conventions,
                                  Ledger& ledger, Account& account) {
  return RoleGiver(source, layout, conventions, ledger).run(names_want, account);
}

void mark_as(Tile& tile, Parts role) {
  Label label = tile.label();
  label.mark = role == Parts::rounds ? Role::round : role == Parts::outcomes ? Role::outcome : Role::remark;
  label.name = in_one_line(tile.text().text());
  tile.read_as(std::move(label));
}

}  // namespace pircheck::tables
