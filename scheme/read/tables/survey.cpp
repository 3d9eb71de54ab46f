#include "scheme/read/tables/survey.hpp"

#include <utility>

#include "base/words.hpp"
#include "scheme/read/draft/names.hpp"
#include "scheme/read/tables/context.hpp"
#include "scheme/read/tables/database_labels.hpp"

namespace pircheck::tables {

namespace {

OwnWords own_words_of(const Document& document) {
  OwnWords words;
  for (const Fragment& line : document.settings) {
    const std::string_view keyword = line.letters_at(0);
    if (!is_one_of(lower_case(keyword), "messages random noise")) continue;
    for (std::size_t at = keyword.size(); at < line.size();) {
      const NameToken token = is_letter(line[at]) ? scan_name(line, at) : NameToken{"", {}, 0, at + 1};
      if (token.stem.size() > 1) words.emplace(token.stem);
      at = token.end;
    }
  }
  return words;
}

// Nothing if the table names no numbered database.
std::optional<SchemeTable> examine(const Source& source, const Document& document, TableId id,
                                   const Surroundings& surroundings) {
  const Table& table = document.at(id);
  SchemeTable found{id, id, surroundings};
  found.before = table.before;
  found.after_heading = table.after_heading;
  const auto is_named = [&] {
    return std::ranges::any_of(table.rows, [](const TableRow& row) {
      return std::ranges::any_of(row.cells, [](const Cell& cell) { return mentions_database(cell.text); });
    });
  };
  if (table.error) return is_named() ? std::optional(found) : std::nullopt;
  try {
    Grid grid(source, table, *surroundings.own_words);
    if (!find_databases(grid)) return std::nullopt;
    for (const Tile* tile : caption_tiles(grid)) found.titles.push_back(tile->text());
    for (const Tile& tile : grid.tiles()) {
      if (tile.label.wants.size() == 1) found.own_wants.push_back(tile.label.wants[0]);
    }
    found.own_wants = distinct(std::move(found.own_wants));
  } catch (const InputError&) {
    if (!is_named()) return std::nullopt;  // otherwise the error comes again when the table is read
  }
  return found;
}

bool has_sums(const Table& table) {
  std::size_t sums = 0;
  for (const TableRow& row : table.rows) {
    const auto is_sum = [](const Cell& cell) {
      return holds_any_of(cell.text.text(), "+") && holds_any_of(cell.text.text(), "_");
    };
    sums = std::max(sums, static_cast<std::size_t>(std::ranges::count_if(row.cells, is_sum)));
  }
  return sums > 1;
}

// Two tables that name different wants are not steps of one construction, whatever stands between them.
bool continues_chain(const Document& document, const SchemeTable& earlier, const SchemeTable& later) {
  const auto keys = [](const SchemeTable& table) {
    return spell_each(table.own_wants, [](const Want& want) { return want.key(); });
  };
  return later.id == earlier.id.next() && document.at(later.id).after_arrow &&
         (earlier.own_wants.empty() || later.own_wants.empty() || keys(earlier) == keys(later));
}

}  // namespace

Survey survey(const Source& source, const Document& document) {
  Survey result;
  const Surroundings plain{std::make_shared<OwnWords>(own_words_of(document))};
  bool passed_heading = false;
  for (const TableId id : Count<TableId>(document.tables.size())) {
    passed_heading = passed_heading || document.at(id).after_heading;
    auto table = examine(source, document, id, plain);
    if (!table) {
      result.skipped.push_back({id, has_sums(document.at(id)) ? "has sums, but names no numbered database (such as DB1)"
                                                              : "names no numbered database"});
      continue;
    }
    table->after_heading = std::exchange(passed_heading, false);
    if (!result.tables.empty() && continues_chain(document, result.tables.back(), *table)) {
      SchemeTable& step = result.tables.back();
      result.skipped.push_back({step.id, "is a step in a chain of arrows"});
      table->first_step = step.first_step;
      table->before = std::move(step.before);
      table->after_heading = step.after_heading;
      if (table->own_wants.empty() && step.own_wants.size() == 1) step.want = step.own_wants[0];
      table->want = step.want;
      result.tables.pop_back();
    }
    result.tables.push_back(std::move(*table));
  }
  read_context(source, document, result);
  std::ranges::sort(result.skipped, {}, &SkippedTable::id);
  return result;
}

bool mentions_database(const Fragment& text) {
  for (std::size_t at = 0; at < text.size(); at += std::max<std::size_t>(1, text.letters_at(at).size())) {
    const std::string_view word = text.letters_at(at);
    const std::size_t next = word.empty() ? at : text.skip(at + word.size(), " _{}$~\\,#-");
    if (is_one_of(lower_case(word), "db database server node") && is_digit(text[next])) return true;
  }
  return false;
}

}  // namespace pircheck::tables
