#include "read/plain/lost_tables.hpp"

#include "base/words.hpp"
#include "read/words/mentions.hpp"

namespace pircheck::plain {

namespace {

constexpr std::string_view emphasis = "*`$_{}";

// The end of "DB1" or "**Server 2**", if one starts here.
std::optional<std::size_t> past_database(const Fragment& line, std::size_t at) {
  if (!is_letter(line[at])) return std::nullopt;
  const std::size_t number = line.skip(at + line.letters_at(at).size(), " _{}$#-");
  if (!words::mentions_database(line.slice(at, number + 1))) return std::nullopt;
  return line.skip(number + line.digits_at(number).size(), emphasis);
}

bool column_ends_at(const Fragment& line, std::size_t at) {
  const std::size_t next = line.skip(at);
  return next > at + 1 || line[next] == '|' || line[next] == '&';
}

// "want  DB1  DB2" and "DB1,DB2", but not "DB1 and DB2" or "sent to DB1, DB2."
bool is_header(const Fragment& line) {
  for (std::size_t at = 0; at < line.size(); at += std::max<std::size_t>(1, line.letters_at(at).size())) {
    const auto past = past_database(line, at);
    if (!past) continue;
    const std::size_t next = line.skip(*past, " |&,;\"*`$");
    const auto past_next = past_database(line, next);
    const bool as_in_prose = line[*past] == ',' && line[*past + 1] == ' ';
    if (past_next && (!as_in_prose || (at == 0 && *past_next == line.size()))) return true;
  }
  return false;
}

}  // namespace

bool LostTables::found_in(const Fragment& line, bool has_tabs, bool in_code) {
  const std::string lower = lower_case(line.text());
  const bool html = in_html_table_ || lower.find("<table") != std::string::npos;
  in_html_table_ = html && lower.find("</table") == std::string::npos;

  const auto past = past_database(line, line.skip(0, emphasis));
  const bool is_row =
      past && (has_tabs || column_ends_at(line, *past) || (in_code && (line[*past] == ':' || line[*past] == ',')));
  return html ? words::mentions_database(line) : is_row || is_header(line);
}

}  // namespace pircheck::plain
