#include "read/latex/key_values.hpp"

#include "base/words.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck::latex {

namespace {

// "2", "2,4" or "1-3", counted from 0.
std::vector<std::size_t> indices_in(const Source& source, const Fragment& list, std::size_t count) {
  std::vector<std::size_t> indices;
  for (const std::string_view item : split(list.text(), ',')) {
    const std::vector<std::string_view> ends = split(item, '-');
    const auto first = parse_count(trim(ends.front()));
    const auto last = parse_count(trim(ends.back()));
    if (!first || !last || *first == 0 || indices.size() > count)
      source.fail(list.origin(), "this span's place is not understood",
                  "give it by number, or with \\SetCell in the cell");
    for (std::size_t number = *first; number <= std::min<std::size_t>(*last, count); ++number)
      indices.push_back(number - 1);
  }
  return indices;
}

}  // namespace

std::vector<KeyValue> key_values(const Fragment& list) {
  std::vector<KeyValue> items;
  std::size_t first = 0;
  std::size_t sign = std::string::npos;
  std::size_t depth = 0;
  for (std::size_t at = 0; at <= list.size(); ++at) {
    if (list[at] == '{') ++depth;
    if (list[at] == '}' && depth > 0) --depth;
    if (list[at] == '=' && depth == 0) sign = std::min(sign, at);
    if (at < list.size() && (list[at] != ',' || depth > 0)) continue;
    items.push_back(
        {list.slice(first, std::min(sign, at)).trimmed(), sign < at ? list.slice(sign + 1, at).trimmed() : Fragment()});
    first = at + 1;
    sign = std::string::npos;
  }
  return items;
}

std::ptrdiff_t parse_span(const Source& source, const Fragment& text) {
  const std::string_view written = trim(text.text());
  const bool upwards = written.starts_with('-');
  const std::string_view digits = written.substr(upwards ? 1 : 0);
  const std::size_t size = parse_count(digits.substr(0, digits.find('.'))).value_or(0);
  if (size == 0 || size > limits::databases)
    source.fail(text.origin(), "this is not a number of cells", "write a whole number");
  return static_cast<std::ptrdiff_t>(size) * (upwards ? -1 : 1);
}

void apply_spans(const Source& source, const Fragment& list, tables::Cell& cell) {
  for (const auto& [key, value] : key_values(list)) {
    if (key.text() == "r") cell.rows = parse_span(source, value);
    if (key.text() == "c") cell.columns = static_cast<std::size_t>(std::abs(parse_span(source, value)));
  }
}

void apply_specification(const Source& source, const Fragment& specification, tables::Table& table) {
  for (const auto& [key, value] : key_values(specification)) {
    if (key.text() == "hlines") {
      for (tables::TableRow& row : table.rows) row.rule_above = tables::Rule::full;
    }
    Cursor values(source, value);
    const auto spans = key.letters_at(0) == "cell" ? values.option('{', '}') : std::nullopt;
    if (!spans || !values.option('{', '}')) continue;
    const Fragment place = key.slice(key.letters_at(0).size());
    Cursor cursor(source, place);
    const Fragment rows = cursor.argument();
    const Fragment columns = cursor.argument();
    for (const std::size_t row : indices_in(source, rows, table.rows.size())) {
      std::vector<tables::Cell>& cells = table.rows[row].cells;
      for (const std::size_t column : indices_in(source, columns, cells.size()))
        apply_spans(source, *spans, cells[column]);
    }
  }
}

}  // namespace pircheck::latex
