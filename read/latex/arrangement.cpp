#include "read/latex/arrangement.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/words.hpp"
#include "read/latex/plain_text.hpp"
#include "read/tables/databases.hpp"

namespace pircheck::latex {

namespace {

using tables::Cell;
using tables::Document;
using tables::TableId;

bool holds_scheme(const Source& source, const ParsedTable& parsed);

bool nests_scheme(const Source& source, const ParsedTable& parsed) {
  return std::ranges::any_of(parsed.nests, [&](const Nest& nest) {
    return std::ranges::any_of(nest.tables, [&](const ParsedTable& inner) { return holds_scheme(source, inner); });
  });
}

bool holds_scheme(const Source& source, const ParsedTable& parsed) {
  if (nests_scheme(source, parsed)) return true;
  tables::Grid grid(source, parsed.table, {});
  return find_databases(grid) && std::ranges::any_of(grid.tiles(), &tables::Tile::could_be_query);
}

// The outer table's text, by row and column.
class Arrangement {
 public:
  Arrangement(const Source& source, ParsedTable& outer, Document& document)
      : source_(source), outer_(outer), document_(document) {
    for (Nest& nest : outer.nests) {
      Cell& cell = outer.table.rows[nest.row].cells[nest.cell];
      nests_[&cell] = &nest;
      cell.text = nest.own_text.empty() ? Fragment(" ", nest.tables[0].table.written.first) : nest.own_text;
    }
  }

  void add() {
    const tables::Grid grid(source_, outer_.table, {});
    std::map<const tables::Tile*, IdRange<TableId>> captioned;
    std::vector<const tables::Tile*> in_order;
    bool after_arrow = false;
    for (const tables::Tile& tile : grid.tiles()) {
      const auto nest = nests_.find(tile.cell);
      const bool arrow = is_only_arrow(source_, tile.text());
      if (!arrow) require_caption(tile);
      after_arrow = after_arrow || (arrow && nest == nests_.end());
      if (nest == nests_.end()) continue;
      const TableId first = document_.end();
      for (ParsedTable& inner : nest->second->tables) {
        const TableId next = document_.end();
        add_tables(source_, std::move(inner), document_);
        document_.tables[next.index()].after_arrow = std::exchange(after_arrow, false) || (arrow && next > first);
      }
      for (const tables::Tile* label : labels_of(grid, tile)) {
        const auto [found, added] = captioned.emplace(label, IdRange<TableId>{first, document_.end()});
        if (added) in_order.push_back(label);
        // A label over several tables covers them together, if they follow each other.
        if (!added && found->second.past == first) found->second.past = document_.end();
        if (!added && found->second.past != document_.end())
          document_.captions.push_back({label->text(), {first, document_.end()}});
      }
    }
    for (const tables::Tile* label : in_order) document_.captions.push_back({label->text(), captioned.at(label)});
    // Any other text is about all of them.
    for (const tables::Tile& tile : grid.tiles()) {
      if (captioned.contains(&tile) || !holds_words(tile) || tile.look->label.want) continue;
      general_.append(tile.text());
      general_.append("; ", tile.text().origin());
    }
  }

  [[nodiscard]] const Fragment& general_text() const { return general_; }

 private:
  static bool holds_words(const tables::Tile& tile) { return std::ranges::any_of(tile.text().text(), is_letter); }

  void require_caption(const tables::Tile& tile) {
    static const words::Pattern wordless("{!$word $any}+");
    const std::string_view text = tile.text().text();
    const bool symbols = tile.look->has_symbols && !tile.look->label.want &&
                         (holds_any_of(text, "+") || (holds_any_of(text, "_") && tile.is(wordless)));
    if (!tile.label().database && !symbols) return;
    document_.add(tables::Obstacle{
        tile.text().origin(),
        source_.error(tile.text().origin(),
                      fmt::format("the cell {} is not understood: it stands outside the scheme's tables",
                                  in_quotes(tile.text().text())),
                      "put queries under or after a label such as DB1, and labels in cells of their own")});
  }

  // Labels are under their tables if the column starts with a table.
  [[nodiscard]] std::vector<const tables::Tile*> labels_of(const tables::Grid& grid, const tables::Tile& tile) const {
    const tables::Tile* top = grid.at(tables::GridRow(0), tile.column);
    const bool under = top != nullptr && nests_.contains(top->cell);
    std::vector<const tables::Tile*> labels{&tile};
    for (const tables::Tile* other : {grid.at(under ? tile.row.next() : tile.row.previous(), tile.column),
                                      grid.at(tile.row, tile.column.previous())}) {
      if (other != nullptr && !nests_.contains(other->cell)) labels.push_back(other);
    }
    return labels;
  }

  const Source& source_;
  ParsedTable& outer_;
  Document& document_;
  std::map<const Cell*, Nest*> nests_;
  Fragment general_;
};

}  // namespace

void add_tables(const Source& source, ParsedTable parsed, Document& document) {
  const TableId first = document.end();
  if (nests_scheme(source, parsed)) {
    Arrangement arrangement(source, parsed, document);
    arrangement.add();
    if (!arrangement.general_text().empty())
      document.captions.push_back({arrangement.general_text(), {first, document.end()}});
    for (const TableId id : IdRange<TableId>{first, document.end()}) {
      std::vector<std::string>& labels = document.tables[id.index()].labels;
      labels.insert(labels.end(), parsed.table.labels.begin(), parsed.table.labels.end());
    }
  } else {
    document.add(source, std::move(parsed.table));
  }
  if (!parsed.caption.empty()) document.captions.push_back({parsed.caption, {first, document.end()}});
}

bool is_only_arrow(const Source& source, const Fragment& latex) {
  constexpr std::string_view arrows =
      "to rightarrow longrightarrow Rightarrow Longrightarrow implies mapsto longmapsto leadsto "
      "rightsquigarrow downarrow Downarrow xrightarrow xRightarrow";
  bool found = false;
  Cursor cursor(source, latex);
  while (!cursor.done()) {
    if (cursor.peek() != '\\') {
      if (is_letter(cursor.peek()) || holds_any_of(std::string(1, cursor.peek()), "=<")) return false;
      found = found || cursor.peek() == '>';
      cursor.advance();
      continue;
    }
    const std::string_view name = cursor.command();
    found = found || is_one_of(name, arrows);
    if (name.starts_with('x') || name == "\\") cursor.option();
    if (is_one_of(name, "stackrel overset underset xrightarrow xRightarrow")) cursor.argument();
    skip_arguments(name, cursor);
  }
  return found;
}

}  // namespace pircheck::latex
