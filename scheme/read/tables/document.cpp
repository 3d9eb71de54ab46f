#include "scheme/read/tables/document.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck::tables {

namespace {

Fragment without_list_brackets(const Fragment& text) {
  const std::string_view inside = text.text();
  const auto enclosed = [&](char open, char close) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < inside.size() && inside[0] == open; ++at) {
      if (inside[at] == open) ++depth;
      if (inside[at] == close && --depth == 0) return at + 1 == inside.size();
    }
    return false;
  };
  const bool list = (enclosed('(', ')') && holds_any_of(inside, ",")) || enclosed('[', ']');
  return list ? text.slice(1, text.size() - 1).trimmed() : text;
}

Fragment without_full_stop(const Fragment& text) {
  const std::string_view inside = text.text();
  const char before = text[inside.find_last_not_of(' ', inside.size() - 2)];
  return inside.ends_with('.') && (is_digit(before) || before == '}') ? text.slice(0, text.size() - 1).trimmed() : text;
}

}  // namespace

Table& Document::add(const Source& source, Table table) {
  if (tables.size() == limits::tables) {
    source.fail(table.written.first, fmt::format("more tables than the limit of {}", with_commas(limits::tables)),
                "write the scheme as a .pir file");
  }
  table.surroundings = table.written;
  return tables.emplace_back(std::move(table));
}

void Document::add(Obstacle obstacle) {
  if (obstacles.size() == limits::faulty_tables) throw InputError(obstacles[0].error);
  obstacles.push_back(std::move(obstacle));
}

bool Document::take_setting(const Source& source, const Fragment& comment_text) {
  constexpr std::string_view marker = "pircheck";
  const std::size_t first = comment_text.skip(0, "%#! ");
  const std::size_t colon = comment_text.skip(first + marker.size());
  if (lower_case(comment_text.letters_at(first)) != marker || comment_text[colon] != ':') {
    if (const std::size_t at = lower_case(comment_text.text()).find("pircheck:"); at != std::string::npos) {
      warnings.push_back(fmt::format("'pircheck:' on {} does not start a comment, so it sets nothing",
                                     source.where(comment_text.origin(at))));
    }
    return false;
  }
  settings.push_back(comment_text.slice(colon + 1).trimmed());
  return true;
}

Fragment tidied(const Fragment& cell_text) { return without_list_brackets(without_full_stop(cell_text.trimmed())); }

}  // namespace pircheck::tables
