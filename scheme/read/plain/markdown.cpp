#include <array>
#include <utility>

#include "base/words.hpp"
#include "scheme/read/latex/plain_text.hpp"
#include "scheme/read/plain/lines.hpp"
#include "scheme/read/plain/lost_tables.hpp"
#include "scheme/read/plain/plain.hpp"

namespace pircheck::plain {

namespace {

using tables::TableId;

// Markdown's and HTML's markup as LaTeX. A star is emphasis unless it stands between two operands.
Fragment without_markup(const Fragment& text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 20> markup{
      {{"<br>", "\n"},  {"<br/>", "\n"}, {"<br />", "\n"}, {"<sub>", "_{"},  {"</sub>", "}"},
       {"<sup>", "^{"}, {"</sup>", "}"}, {"<b>", ""},      {"</b>", ""},     {"<i>", ""},
       {"</i>", ""},    {"&nbsp;", " "}, {"&oplus;", "+"}, {"&empty;", "-"}, {"&theta;", " theta "},
       {"\\|", "|"},    {"\\*", "*"},    {"**", ""},       {"__", ""},       {"`", ""}}};
  Fragment kept(text.origin());
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.text().substr(at);
    const auto found = std::ranges::find_if(markup, [&](const auto& entry) { return rest.starts_with(entry.first); });
    if (found != markup.end()) {
      kept.append(found->second, text.origin(at));
      at += found->first.size();
      continue;
    }
    const auto is_operand = [&](std::size_t place) {
      return is_letter(text[place]) || is_digit(text[place]) || holds_any_of(std::string(1, text[place]), "()}");
    };
    const bool product = (is_operand(at - 1) && is_operand(at + 1)) || (text[at - 1] == ' ' && text[at + 1] == ' ');
    if (text[at] != '*' || product) kept.append(text, at, at + 1);
    ++at;
  }
  return kept;
}

bool is_rule(std::string_view line) {
  return consists_of(line, "|-:+= ") && (line.find("--") != std::string_view::npos || line.starts_with("+=="));
}

// A quotation's marks are no part of its lines.
std::vector<Passage> unquoted_lines(const Source& source) {
  std::vector<Passage> lines = lines_of(source);
  for (Passage& line : lines)
    line.first += std::min(text_of(source, line).find_first_not_of("> "), line.past - line.first);
  return lines;
}

// Under the header, Markdown asks for only one dash in each cell: "|-|:-:|".
bool is_header_rule(std::string_view line) {
  const std::size_t first = line.starts_with('|') ? 1 : 0;
  const std::string_view inside = line.substr(first, line.find_last_not_of('|') + 1 - first);
  const auto is_dashes = [](std::string_view cell) { return consists_of(cell, "-: ") && holds_any_of(cell, "-"); };
  return is_rule(line) || (holds_any_of(inside, "-") && std::ranges::all_of(split(inside, '|'), is_dashes));
}

class MarkdownReader {
 public:
  explicit MarkdownReader(const Source& source) : source_(source), lines_(unquoted_lines(source)) {
    document_.comment = "<!-- pircheck: {} -->";
  }

  tables::Document run() {
    for (std::size_t at = 0; at < lines_.size();) at = starts_table(at) ? read_table(at) : read_line(at);
    close_headings(0);
    place_paragraphs();
    document_.captions.insert(document_.captions.end(), sections_.begin(), sections_.end());
    return std::move(document_);
  }

 private:
  struct Heading {
    std::size_t level;
    tables::Caption caption;
  };

  [[nodiscard]] std::string_view line(std::size_t at) const {
    return at < lines_.size() ? trim(text_of(source_, lines_[at])) : "";
  }
  [[nodiscard]] Fragment fragment(std::size_t at) const {
    return Fragment(source_, lines_[at].first, lines_[at].past).trimmed();
  }

  [[nodiscard]] bool starts_table(std::size_t at) const {
    return line(at).starts_with('|') ||
           (holds_any_of(line(at), "|") && is_header_rule(line(at + 1)) && holds_any_of(line(at + 1), "|"));
  }

  [[nodiscard]] Fragment prose(const Fragment& text) const try {
    return latex::clean_prose(source_, without_markup(text));
  } catch (const InputError&) {
    return text;
  }

  // Takes the settings from the line's comments. One that starts the line may run on, and `at` then moves to its end.
  Fragment without_comments(std::size_t& at) {
    Fragment rest = fragment(at);
    Fragment kept(rest.origin());
    std::size_t copied = 0;
    for (std::size_t open = 0; (open = rest.text().find("<!--", open)) != std::string_view::npos;) {
      std::size_t inside = open + 4;
      std::size_t close = rest.text().find("-->", inside);
      if (open > 0 && close == std::string_view::npos) break;
      if (rest[open - 1] == '`') {  // quoted as code
        open = close;
        continue;
      }
      kept.append(rest, copied, open);
      for (; close == std::string_view::npos && at + 1 < lines_.size(); close = rest.text().find("-->")) {
        document_.take_setting(source_, rest.slice(std::exchange(inside, 0)).trimmed());
        rest = fragment(++at);
      }
      document_.take_setting(source_, rest.slice(inside, close).trimmed());
      open = copied = close == std::string_view::npos ? rest.size() : close + 3;
    }
    kept.append(rest, copied);
    return kept.trimmed();
  }

  std::size_t read_line(std::size_t at) {
    const bool blank = line(at).empty();
    const Fragment text = without_comments(at);
    if ((text.empty() && !blank) || document_.take_setting(source_, text)) {
      return at + 1;
    } else if (text[0] == '#') {
      const std::size_t level = text.skip(0, "#");
      close_headings(level);
      headings_.push_back({level, {prose(text.slice(level)), {document_.end(), document_.end()}}});
      after_heading_ = true;
      paragraph_ = {};
    } else if (is_table_command(text)) {
      document_.add({text.origin(), source_.error(text.origin(), "a LaTeX table among Markdown tables is not read",
                                                  "give it a .tex file of its own")});
    } else if (lost_tables_.found_in(text, holds_any_of(line(at), "\t"))) {
      document_.add(
          {text.origin(),
           source_.error(
               text.origin(), "this looks like a scheme's table, but its form is not read",
               "start each row with '|' and put '|' between the columns, or choose the schemes to check with --pick")});
    } else if (!text.empty() && !text.text().starts_with("```")) {
      if (line(at - 1).empty() && !paragraph_.empty()) first_paragraph_ = false;
      if (line(at - 1).empty()) paragraph_ = {};
      Fragment words = prose(text);
      words.append(" ", lines_[at].past);
      paragraph_.append(words);
      if (first_paragraph_ && !after_heading_) below_.back().append(words);
    }
    return at + 1;
  }

  static bool is_table_command(const Fragment& text) {
    return std::ranges::any_of(std::array{"\\begin{array}", "\\begin{tabular"},
                               [&](const char* name) { return text.text().find(name) != std::string_view::npos; });
  }

  void close_headings(std::size_t level) {
    for (; !headings_.empty() && headings_.back().level >= level; headings_.pop_back()) {
      headings_.back().caption.tables.past = document_.end();
      sections_.push_back(std::move(headings_.back().caption));
    }
  }

  [[nodiscard]] std::vector<tables::Cell> cells_of(const Fragment& text) const {
    std::vector<tables::Cell> cells;
    std::size_t first = text[0] == '|' ? 1 : 0;
    for (std::size_t at = first; first < text.size(); ++at) {
      if (at < text.size() && (text[at] != '|' || text[at - 1] == '\\')) continue;
      cells.push_back(cell_from(source_, without_markup(text.slice(first, at))));
      first = at + 1;
    }
    return cells;
  }

  std::size_t read_table(std::size_t at) {
    tables::Table table{{lines_[at].first, lines_[at].past}};
    bool ruled = false;
    const auto is_border = [&](std::size_t index) { return is_rule(line(index)) && line(index).starts_with('+'); };
    for (const std::size_t first = at; holds_any_of(line(at), "|") || is_border(at); ++at) {
      table.written.past = lines_[at].past;
      // Further down, "| -- | -- |" is a row of empty queries.
      if (is_border(at) || (at == first + 1 && is_header_rule(line(at))) ||
          (is_rule(line(at)) && line(at).find("---") != std::string_view::npos && !holds_any_of(line(at), " "))) {
        ruled = true;
        continue;
      }
      table.rows.push_back(
          {cells_of(fragment(at)), std::exchange(ruled, false) ? tables::Rule::full : tables::Rule::none});
    }
    table.after_heading = std::exchange(after_heading_, false);
    document_.add(source_, std::move(table));
    above_.push_back(std::exchange(paragraph_, {}));
    below_.emplace_back();
    first_paragraph_ = true;
    return at;
  }

  // Captions stand below their tables if the last table has one there that says "Table", or the first has none above.
  void place_paragraphs() {
    if (above_.empty()) return;
    const bool named = lower_case(trim(below_.back().text())).starts_with("table") || below_.back()[0] == ':';
    const bool below = !below_.back().empty() && (named || above_.front().empty());
    for (const TableId id : Count<TableId>(above_.size())) {
      const Fragment& text = (below ? below_ : above_)[id.index()];
      if (!text.empty()) document_.captions.push_back({text, {id, id.next()}});
    }
  }

  const Source& source_;
  std::vector<Passage> lines_;
  tables::Document document_;
  LostTables lost_tables_;
  std::vector<Heading> headings_;
  std::vector<tables::Caption> sections_;
  Fragment paragraph_;
  std::vector<Fragment> above_;  // by table
  std::vector<Fragment> below_;
  bool first_paragraph_ = false;  // since a table
  bool after_heading_ = false;
};

}  // namespace

tables::Document read_markdown(const Source& source) { return MarkdownReader(source).run(); }

}  // namespace pircheck::plain
