#include "report/formats/roles_html.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "report/cells_at_fault.hpp"
#include "report/formats/markup.hpp"

namespace pircheck {

namespace {

// a_{12} with its subscript lowered, and a line for each of the cell's.
std::string typed_html(std::string_view text) {
  std::string html;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_script = (text[at] == '_' || text[at] == '^') && at + 1 < text.size();
    const std::size_t closing = is_script && text[at + 1] == '{' ? text.find('}', at) : std::string_view::npos;
    if (closing == std::string_view::npos && !(is_script && (is_digit(text[at + 1]) || is_letter(text[at + 1])))) {
      const std::size_t past = std::min(text.find_first_of("_^\n", at + 1), text.size());
      html +=
          text[at] == '\n' ? "<br>" + escaped(text.substr(at + 1, past - at - 1)) : escaped(text.substr(at, past - at));
      at = past - 1;
      continue;
    }
    std::size_t past = closing == std::string_view::npos ? at + 2 : closing;
    while (closing == std::string_view::npos && past < text.size() && is_digit(text[past - 1]) && is_digit(text[past]))
      ++past;
    const std::size_t first = at + (closing == std::string_view::npos ? 1 : 2);
    html += fmt::format("<{0}>{1}</{0}>", text[at] == '_' ? "sub" : "sup", escaped(text.substr(first, past - first)));
    at = closing == std::string_view::npos ? past - 1 : closing;
  }
  return html;
}

std::string_view colour_of(std::string_view role) {
  if (is_one_of(role, "query database want")) return role;
  if (is_one_of(role, "probability outcome")) return "chance";
  return is_one_of(role, "round download cache") ? "part" : "aside";
}

std::string table_html(const ShownTable& table, const std::set<const ShownCell*>& faults) {
  std::map<std::pair<ShownRow, ShownColumn>, const ShownCell*> squares;
  std::set<ShownRow> rows;  // blank ones are left out
  std::set<ShownColumn> columns;
  for (const ShownCell& cell : table.cells) {
    for (const ShownRow row : cell.rows) {
      rows.insert(row);
      for (const ShownColumn column : cell.columns) squares[{row, *columns.insert(column).first}] = &cell;
    }
  }
  std::string html = fmt::format("<div><table><caption>{}:{}</caption>\n", escaped(table.file), table.line);
  for (const ShownRow row : rows) {
    html += "<tr>";
    for (const ShownColumn column : columns) {
      const ShownCell* cell = squares[{row, column}];
      if (cell == nullptr) html += "<td></td>";
      if (cell == nullptr || cell->rows.first != row || cell->columns.first != column) continue;
      const bool at_fault = faults.contains(cell);
      html +=
          fmt::format(R"(<td class="as-{}{}" rowspan="{}" colspan="{}" title="line {}">{}<small>{}{}</small></td>)",
                      colour_of(cell->roles[0]), at_fault ? " fault" : "", cell->rows.size(), cell->columns.size(),
                      cell->line, typed_html(cell->text), fmt::join(cell->roles, ", "), at_fault ? ", at fault" : "");
    }
    html += "</tr>\n";
  }
  return html + "</table></div>\n";
}

}  // namespace

std::string roles_html(const Reading& reading, const std::vector<CheckReport>& checks) {
  constexpr std::size_t most_tables = 60;
  if (reading.shown.empty()) return "";
  const std::set<const ShownCell*> faults = cells_at_fault(reading, checks);
  std::string html;
  for (const ShownTable& table : std::span(reading.shown).first(std::min(reading.shown.size(), most_tables)))
    html += table_html(table, faults);
  return fmt::format(
      "<h3>What each cell was read as</h3>\n<div class=\"cases roles\">{}</div>\n<h3>The scheme that was "
      "checked</h3>\n",
      html);
}

}  // namespace pircheck
