#include <utility>

#include "base/words.hpp"
#include "scheme/read/plain/lines.hpp"
#include "scheme/read/plain/plain.hpp"
#include "scheme/read/tables/survey.hpp"

namespace pircheck::plain {

namespace {

// A tab or a semicolon outside quotes wins over commas, which also part the sums within a cell.
char separator_of(const Source& source) {
  const std::vector<Passage> lines = lines_of(source);
  const auto names_database = [&](Passage line) {
    return !trim(text_of(source, line)).starts_with('#') &&
           tables::mentions_database(Fragment(source, line.first, line.past));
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
      if (is_comment(line)) {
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
    if (!table.rows.empty()) document_.add(source_, std::move(table));
    return std::move(document_);
  }

 private:
  // A spreadsheet may quote a comment and pad it with separators. "#" and "#1" start rows.
  bool is_comment(Passage line) {
    const Fragment text = Fragment(source_, line.first, line.past).trimmed();
    const std::size_t first = text.skip(0, "\"");
    if (text.size() <= 5 && lower_case(text.text()).starts_with("sep=")) return true;
    if (!holds_any_of(std::string(1, text[first]), "#%")) return false;
    if (document_.take_setting(source_, text.slice(first, text.text().find_last_not_of("\",; ") + 1))) return true;
    const std::string_view written = text_of(source_, line);
    const bool is_sentence =
        written.substr(written.find_first_of("#%") + 1).starts_with(' ') && is_letter(text[text.skip(first + 1)]);
    return is_sentence || written.find(separator_) == std::string_view::npos;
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
  tables::Document document_;
};

}  // namespace

tables::Document read_delimited(const Source& source) { return DelimitedReader(source).run(); }

}  // namespace pircheck::plain
