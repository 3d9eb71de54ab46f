#include <utility>

#include "base/words.hpp"
#include "read/latex/prose.hpp"
#include "read/plain/lines.hpp"
#include "read/plain/plain.hpp"
#include "read/words/mentions.hpp"

namespace pircheck::plain {

namespace {

// Excel's first line "sep=;", which may be in quotes.
std::optional<char> declared_separator(std::string_view line) {
  const std::string bare = lower_case(without(line, "\""));
  return bare.size() == 5 && bare.starts_with("sep=") ? std::optional(bare.back()) : std::nullopt;
}

// A tab or a semicolon outside quotes wins over commas, which also part the sums within a cell.
char separator_of(const Source& source) {
  const std::vector<Passage> lines = lines_of(source);
  if (const auto declared = declared_separator(text_of(source, lines.at(0)))) return *declared;
  const auto names_database = [&](Passage line) {
    return !trim(text_of(source, line)).starts_with('#') &&
           words::mentions_database(Fragment(source, line.first, line.past));
  };
  const auto named = std::ranges::find_if(lines, names_database);
  std::string bare;
  bool quoted = false;
  for (const char c : named == lines.end() ? source.text() : text_of(source, *named)) {
    quoted = quoted != (c == '"');
    if (!quoted) bare += c;
  }
  if (holds_any_of(bare, "\t")) return '\t';
  const bool first_is_semicolon = bare.find(';') < bare.find(',');
  return first_is_semicolon ? ';' : ',';
}

class DelimitedReader {
 public:
  explicit DelimitedReader(const Source& source)
      : source_(source), text_(source.text()), separator_(separator_of(source)) {
    document_.comment = "# pircheck: {}";
  }

  tables::Document run() {
    tables::Table table{{text_.size(), 0}};
    bool after_gap = false;
    while (at_ < text_.size()) {
      const Passage line{at_, std::min(text_.find('\n', at_), text_.size())};
      if (line.first == 0 && declared_separator(text_of(source_, line))) first_line_ = line.past + 1;
      if (take_comment(line, table.rows.empty() ? 0 : table.rows[0].cells.size())) {
        at_ = line.past + 1;
        continue;
      }
      std::vector<tables::Cell> cells = read_row();
      if (std::ranges::all_of(cells, [](const tables::Cell& cell) { return cell.text.empty(); })) {
        after_gap = true;
        continue;
      }
      table.written = {std::min(table.written.first, line.first), std::min(at_, text_.size()) - 1};
      table.rows.push_back(
          {std::move(cells), std::exchange(after_gap, false) ? tables::Rule::full : tables::Rule::none});
    }
    if (!table.rows.empty()) document_.add(source_, std::move(table)).top = first_line_;
    return std::move(document_);
  }

 private:
  // A spreadsheet may quote a comment and pad it with separators. "#1" starts a row, and so does "# extra" if the line
  // has further cells, as many as the table is wide.
  bool take_comment(Passage line, std::size_t width) {
    const Fragment text = Fragment(source_, line.first, line.past).trimmed();
    const std::size_t first = text.skip(0, "\"");
    if (declared_separator(text_of(source_, line)) || lower_case(text.text()) == "sep=") return true;
    if (!holds_any_of(std::string(1, text[first]), "#%")) return false;
    const Fragment comment = text.slice(first, text.text().find_last_not_of(std::string("\",; ") + separator_) + 1);
    if (document_.take_setting(source_, comment)) return true;
    const std::string_view written = text_of(source_, line);
    const std::size_t end = first > 0 ? written.find('"', written.find('"') + 1) : written.find(separator_);
    const std::string_view rest = written.substr(std::min(end, written.size()));
    const bool has_cells = rest.find_first_not_of(std::string("\" ") + separator_) != std::string_view::npos;
    const bool is_sentence = first == 0 && text[1] == ' ' && is_letter(text[text.skip(1)]) &&
                             static_cast<std::size_t>(std::ranges::count(written, separator_)) + 1 != width;
    if (has_cells && !is_sentence) return false;
    document_.add(tables::Paragraph{latex::words_of(source_, comment)});
    return true;
  }

  std::vector<tables::Cell> read_row() {
    std::vector<tables::Cell> cells;
    do {
      cells.push_back(cell_from(source_, read_field()));
    } while (at_ < text_.size() && text_[at_++] == separator_);
    return cells;
  }

  Fragment read_field() {
    const std::string ends{separator_, '\n'};
    const Offset first = std::min(text_.find_first_not_of(' ', at_), text_.size());
    if (first == text_.size() || text_[first] != '"') {
      at_ = std::min(text_.find_first_of(ends, first), text_.size());
      return {source_, first, at_};
    }
    Offset close = text_.find('"', first + 1);
    while (close != std::string_view::npos && text_.substr(close).starts_with("\"\""))
      close = text_.find('"', close + 2);
    if (close == std::string_view::npos) source_.fail(first, "this quote is not closed", "add the closing '\"'");
    at_ = std::min(text_.find_first_not_of(' ', close + 1), text_.size());
    if (at_ < text_.size() && !holds_any_of(text_.substr(at_, 1), ends))
      source_.fail(at_, "this stands after the quotes of its cell", "put the whole cell in quotes");
    return {source_, first + 1, close};
  }

  const Source& source_;
  std::string_view text_;
  char separator_;
  Offset at_ = 0;
  Offset first_line_ = 0;  // that a setting may stand above
  tables::Document document_;
};

}  // namespace

tables::Document read_delimited(const Source& source) { return DelimitedReader(source).run(); }

}  // namespace pircheck::plain
