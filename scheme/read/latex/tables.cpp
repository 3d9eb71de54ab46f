#include "scheme/read/latex/tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/words.hpp"
#include "scheme/model/limits.hpp"
#include "scheme/read/tables/labels.hpp"

namespace pircheck::latex {

namespace {

// Commands that change only the look. Accents such as \hat and \bar are not here: they make another symbol.
constexpr std::string_view decorations =
    "mbox hbox fbox text textbf textit textrm textsf texttt textsc textsl textup textnormal textmd emph mathbf mathit "
    "mathrm mathsf mathtt mathcal mathbb mathnormal mathscr boldsymbol bm pmb operatorname ensuremath underline uline "
    "boxed vec m hl bf it rm sf tt sc sl em bfseries itshape rmfamily sffamily ttfamily scshape normalfont boldmath "
    "unboldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge displaystyle textstyle "
    "scriptstyle centering raggedright raggedleft arraybackslash strut mathstrut vline left right big Big bigl bigr "
    "Bigl Bigr relax protect nonumber notag hfill hfil xspace normalcolor substack mathbin mathord smash endhead "
    "endfirsthead endfoot endlastfoot nopagebreak selectfont fi ( ) ! / -";
constexpr std::string_view spacers = "enspace enskip thinspace space , ; : > \n";
constexpr std::string_view rules =
    "hline toprule midrule bottomrule hdashline cline cdashline cmidrule hhline specialrule Xhline";

// Commands whose leading arguments are dropped: '*' is a star, '[' and '(' are options, and '{' is required.
constexpr std::array<std::pair<std::string_view, std::string_view>, 11> signatures{{
    {"color cellcolor textcolor colorbox arrayrulecolor rotatebox", "[{"},
    {"rowcolor", "[{[["},
    {"hspace vspace phantom hphantom vphantom label ref eqref cite noalign hhline cline Xhline", "*{"},
    {"rule fcolorbox", "[{{"},
    {"resizebox setlength fontsize", "*{{"},
    {"scalebox raisebox cdashline", "{[["},
    {"parbox", "[[[{"},
    {"cmidrule", "[({"},
    {"specialrule", "{{{"},
    {"toprule midrule bottomrule hdashline addlinespace bigstrut morecmidrules makecell thead shortstack", "*["},
    {"makebox framebox", "[["},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 10> spellings{{
    {"oplus", "+"},
    {"ominus textendash textemdash emptyset varnothing phi O", "-"},
    {"cdot times ast", "*"},
    {"theta vartheta Theta", " theta "},
    {"Pr", " Pr "},
    {"newline linebreak par \\", "\n"},
    {"quad qquad", "\t"},
    {"_", "_"},
    {"#", "#"},
    {"%", "%"},
}};

bool skip_arguments(std::string_view command, Cursor& cursor) {
  for (const auto& [commands, signature] : signatures) {
    if (!is_one_of(command, commands)) continue;
    for (const char kind : signature) {
      if (kind == '*') cursor.take('*');
      if (kind == '[') cursor.option();
      if (kind == '(') cursor.option('(', ')');
      if (kind == '{') cursor.argument();
    }
    return true;
  }
  return false;
}

// Removes brackets around a whole list: "(a_1, b_1)".
Fragment without_list_brackets(const Fragment& text) {
  const std::string_view inside = text.text();
  const bool round = inside.starts_with('(') && inside.find(')') + 1 == inside.size();
  const bool square = inside.starts_with('[') && inside.find(']') + 1 == inside.size();
  return (round && inside.find(',') != std::string_view::npos) || square ? text.slice(1, text.size() - 1).trimmed()
                                                                         : text;
}

// A tab stands for a wide space, which parts two rows if it lies between a subscript and a letter.
Fragment with_wide_spaces_settled(const Fragment& text) {
  Fragment settled(text.origin());
  for (std::size_t first = 0; first < text.size();) {
    const std::size_t wide = std::min(text.text().find('\t', first), text.size());
    settled.append(text, first, wide);
    first = text.skip(wide, " \t");
    const char before = settled[settled.text().find_last_not_of(' ')];
    if (wide < text.size())
      settled.append((is_digit(before) || before == '}') && is_letter(text[first]) ? "\n" : " ", text.origin(wide));
  }
  return settled;
}

// A sentence may end in a table's last cell.
Fragment without_full_stop(const Fragment& text) {
  const std::string_view inside = text.text();
  const char before = text[inside.find_last_not_of(' ', inside.size() - 2)];
  return inside.ends_with('.') && (is_digit(before) || before == '}') ? text.slice(0, text.size() - 1).trimmed() : text;
}

bool is_scheme_table(const Table& table) {
  bool names_database = false;
  bool has_rows = false;
  for (const TableRow& row : table.rows) {
    for (const Cell& cell : row.cells) {
      if (!cell.inner.empty()) return true;
      const Label label = read_label(cell.text);
      names_database = names_database || label.database || label.title == Title::database;
      has_rows = has_rows || (!cell.text.empty() && !label.is_keyword());
    }
  }
  return names_database && has_rows;
}

class Parser {
 public:
  // Without an environment, the text is prose.
  Parser(std::string_view environment, Offset place, std::size_t depth) : environment_(environment), depth_(depth) {
    table_.place = place;
    cell_.text = Fragment(place);
  }

  Table parse(Cursor& cursor) {
    check_depth(cursor.source(), table_.place, depth_);
    cursor.option();
    if (is_one_of(environment_, "tabular* tabularx tabulary")) cursor.argument();
    cursor.option();
    if (is_table_environment(environment_) || environment_ == "subarray") cursor.argument();
    while (!cursor.done() && !closed_) step(cursor);
    if (!closed_)
      cursor.source().fail(table_.place, "this table is not closed", fmt::format("add \\end{{{}}}", environment_));
    return std::move(table_);
  }

  Fragment parse_prose(Cursor& cursor) {
    while (!cursor.done()) step(cursor);
    return with_wide_spaces_settled(cell_.text);
  }

 private:
  [[nodiscard]] bool in_prose() const { return environment_.empty(); }

  void step(Cursor& cursor) {
    cursor.copy_until("\\{}&$~\n", cell_.text);
    if (cursor.done()) return;
    const Offset place = cursor.origin();
    const char next = cursor.peek();
    if (next == '\\') return command(cursor.command(), cursor, place);
    cursor.advance();
    if (next == '{') open_group(cursor, place);
    if (next == '}') close_group(cursor, place);
    if (next == '&' && !in_prose()) end_cell(cursor, place);
    if (next == '~' || next == '\n' || (next == '&' && in_prose())) cell_.text.append(" ", place);
  }

  // Braces are kept only where they hold a subscript or a superscript.
  void open_group(Cursor& cursor, Offset place) {
    const std::string_view before = cell_.text.text().substr(0, cell_.text.text().find_last_not_of(' ') + 1);
    kept_braces_.push_back(before.ends_with('_') || before.ends_with('^'));
    if (!in_prose()) check_depth(cursor.source(), place, depth_ + kept_braces_.size());
    if (kept_braces_.back()) cell_.text.append("{", place);
  }

  void close_group(Cursor& cursor, Offset place) {
    if (kept_braces_.empty()) {
      if (in_prose()) return;
      cursor.source().fail(place, "this '}' closes nothing", "remove it, or add its '{'");
    }
    if (kept_braces_.back()) cell_.text.append("}", place);
    kept_braces_.pop_back();
  }

  void end_cell(Cursor& cursor, Offset place) {
    if (!kept_braces_.empty())
      cursor.source().fail(place, "a '{' in the cell that ends here is not closed", "add the '}'");
    cell_.text = without_list_brackets(without_full_stop(with_wide_spaces_settled(cell_.text).trimmed()));
    row_.cells.push_back(std::move(cell_));
    cell_ = {Fragment(cursor.origin()), 1, 1, {}};
  }

  void end_row(Cursor& cursor, Offset place) {
    end_cell(cursor, place);
    table_.rows.push_back(std::move(row_));
    row_ = {};
  }

  void command(std::string_view name, Cursor& cursor, Offset place) {
    if (!in_prose() && structure(name, cursor, place)) return;
    if (is_one_of(name, rules)) row_.rule_above = true;
    if (name == "\\") cursor.option();
    if ((name == "left" || name == "right") && cursor.take('.')) return;
    if (name == "{" && cursor.peek() == '\\') {
      if (Cursor ahead = cursor; ahead.command() == "}") cell_.text.append("-", place);
    }
    if (name == " " || name == "{" || name == "}" || is_one_of(name, spacers)) return cell_.text.append(" ", place);
    if (is_one_of(name, decorations) || skip_arguments(name, cursor) || is_one_of(name, rules)) return;
    for (const auto& [commands, spelling] : spellings) {
      if (is_one_of(name, commands)) return cell_.text.append(spelling, place);
    }
    if (is_one_of(name, "frac tfrac dfrac nicefrac sfrac")) return fraction(cursor, place);
    if (is_one_of(name, "diagbox backslashbox slashbox")) return corner(cursor, place);
    if (in_prose()) return cell_.text.append(" ", place);
    const bool dots = name.ends_with("dots") || name.starts_with("dots");
    cursor.source().fail(place, fmt::format("{} is not understood in a table", in_quotes("\\" + std::string(name))),
                         dots ? "write out every row and term: pircheck does not guess what dots stand for"
                              : "remove it, or define it in this file with \\newcommand");
  }

  void absorb(const Fragment& text, const Cursor& outer, Offset place) {
    check_depth(outer.source(), place, ++depth_);
    Cursor inner(outer.source(), text);
    while (!inner.done()) step(inner);
    --depth_;
  }

  void fraction(Cursor& cursor, Offset place) {
    cell_.text.append("(", place);
    absorb(cursor.argument(), cursor, place);
    cell_.text.append(")/(", place);
    absorb(cursor.argument(), cursor, place);
    cell_.text.append(")", place);
  }

  // A corner cell split by a diagonal holds two titles; the one that names the rows comes first.
  void corner(Cursor& cursor, Offset place) {
    cursor.option();
    absorb(cursor.argument(), cursor, place);
    cursor.argument();
  }

  // The commands that shape the grid.
  bool structure(std::string_view name, Cursor& cursor, Offset place) {
    if (kept_braces_.empty() && is_one_of(name, "\\ tabularnewline cr")) {
      if (cursor.peek() == '*') cursor.advance();
      if (cursor.peek() == '[') cursor.option();
      end_row(cursor, place);
    } else if (name == "multicolumn") {
      cell_.columns = static_cast<std::size_t>(std::abs(span(cursor)));
      cursor.argument();
    } else if (name == "multirow") {
      cursor.option();
      cell_.rows = span(cursor);
      cursor.option();
      cursor.argument();
      cursor.option();
    } else if (name == "caption") {
      cursor.option();
      table_.caption = clean_prose(cursor.source(), cursor.argument());
    } else if (name == "begin") {
      nested(cursor, place);
    } else if (name == "end") {
      if (cursor.argument().text() != environment_) {
        cursor.source().fail(place, "this \\end does not match the open table",
                             fmt::format("put \\end{{{}}} before it", environment_));
      }
      end_row(cursor, place);
      closed_ = true;
    } else {
      return false;
    }
    return true;
  }

  static std::ptrdiff_t span(Cursor& cursor) {
    const Fragment text = cursor.argument().trimmed();
    const bool upwards = text[0] == '-';
    const std::string_view digits = text.text().substr(upwards ? 1 : 0);
    const std::size_t size = parse_count(digits.substr(0, digits.find('.'))).value_or(0);
    if (size == 0 || size > limits::databases)
      cursor.source().fail(text.origin(), "this is not a number of cells", "write a whole number");
    return static_cast<std::ptrdiff_t>(size) * (upwards ? -1 : 1);
  }

  void nested(Cursor& cursor, Offset place) {
    const std::string environment(cursor.argument().text());
    if (!is_table_environment(environment) &&
        !is_one_of(environment, "matrix smallmatrix bmatrix pmatrix Bmatrix subarray gathered aligned")) {
      cursor.source().fail(place,
                           fmt::format("the environment {} is not understood in a table", in_quotes(environment)),
                           "use array or tabular");
    }
    Table table = Parser(environment, place, depth_ + kept_braces_.size() + 1).parse(cursor);
    if (is_scheme_table(table)) return cell_.inner.push_back(std::move(table));
    for (const TableRow& row : table.rows) {
      for (const Cell& cell : row.cells) {
        cell_.text.append(cell.text);
        cell_.text.append("\n", cell.text.origin(cell.text.size()));
      }
    }
  }

  std::string_view environment_;
  std::size_t depth_;
  Table table_;
  TableRow row_;
  Cell cell_;
  std::vector<bool> kept_braces_;
  bool closed_ = false;
};

}  // namespace

bool is_table_environment(std::string_view name) {
  return is_one_of(name, "array tabular tabular* tabularx tabulary longtable");
}

Table parse_table(Cursor& cursor, std::string_view environment, Offset place) {
  return Parser(environment, place, 0).parse(cursor);
}

Fragment clean_prose(const Source& source, const Fragment& text) {
  Cursor cursor(source, text);
  return Parser({}, text.origin(), 0).parse_prose(cursor);
}

}  // namespace pircheck::latex
