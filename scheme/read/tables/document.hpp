// A file's tables as grids of plain text, with the text around them. LaTeX, Markdown and CSV all come to this.
#pragma once

#include "base/index.hpp"
#include "scheme/read/text/source.hpp"

namespace pircheck::tables {

struct Cell {
  Fragment text;  // line breaks within the cell are "\n"; a command that is not known stays as it is
  std::size_t columns = 1;
  std::ptrdiff_t rows = 1;         // negative if it reaches upwards
  Fragment upper{};                // the other half of a corner that a diagonal splits
  std::vector<Fragment> asides{};  // footnotes, and the labels of braces
};

enum class Rule { none, partial, full };

struct TableRow {
  std::vector<Cell> cells;
  Rule rule_above = Rule::none;
};

struct Table {
  Passage written;
  std::vector<TableRow> rows{};
  std::optional<std::string> error{};  // why it could not be cut into cells; all its text is then one cell

  Passage surroundings{};             // its float, or else itself
  std::vector<std::string> labels{};  // the keys of \label
  std::vector<Fragment> before{};     // the paragraphs since the previous table or heading
  Fragment after{};                   // the paragraph that follows
  bool after_heading = false;         // one stands between it and the previous table
  bool after_arrow = false;           // nothing but an arrow does
};
using TableId = Id<struct TableTag>;

struct Caption {
  Fragment text;
  IdRange<TableId> tables;
};

// Something that may hold a scheme, but is not a table that can be read.
struct Obstacle {
  Offset place;
  std::string error;
};

struct Document {
  std::vector<Table> tables;
  std::vector<Caption> captions;  // of two that cover one table, the nearer comes first
  std::vector<Fragment> settings;
  std::vector<Obstacle> obstacles;
  std::vector<std::string> warnings;
  std::string_view comment;  // how this kind of file writes a setting

  [[nodiscard]] TableId end() const { return TableId(tables.size()); }
  [[nodiscard]] const Table& at(TableId id) const { return tables[id.index()]; }
  // Throws InputError past the limit.
  Table& add(const Source& source, Table table);
  void add(Obstacle obstacle);
  // Takes a comment's text if that is "pircheck: …", and warns if that comes later in it.
  bool take_setting(const Source& source, const Fragment& comment_text);
};

// Takes the brackets off "(a_1, b_1)", and the full stop off a sentence that ends in a cell.
Fragment tidied(const Fragment& cell_text);

}  // namespace pircheck::tables
