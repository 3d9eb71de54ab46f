#include "scheme/read/manuscript.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/read/draft/assemble.hpp"
#include "scheme/read/file_format.hpp"
#include "scheme/read/tables/grouping.hpp"

namespace pircheck {

namespace {

using tables::SchemeTable;
using tables::TableGroup;

struct Text {
  Source source;
  tables::Document document;
};

Reading read_group(const Text& text, const TableGroup& group, const ReadOptions& options) {
  tables::TableReading found = draft_of(text.source, text.document, group, options.conventions);
  Reading reading = assemble(text.source, std::move(found.draft), options);
  reading.remarks = std::move(found.remarks);
  return reading;
}

class ManuscriptReader {
 public:
  ManuscriptReader(std::shared_ptr<const Text> text, const ReadOptions& options)
      : text_(std::move(text)), source_(text_->source), document_(text_->document), options_(options) {}

  Manuscript run() {
    tables::Survey found = survey(source_, document_);
    std::vector<TableGroup> groups = group_tables(source_, document_, std::move(found.tables), options_.conventions);
    for (const TableGroup& group : groups) {
      if (group.skipped) found.skipped.push_back({group.tables[0].id, "is marked 'skip'"});
    }
    std::erase_if(groups, [](const TableGroup& group) { return group.skipped; });
    std::ranges::sort(found.skipped, {}, &tables::SkippedTable::id);
    result_.files = source_.names();
    result_.warnings = document_.warnings;
    result_.has_several = groups.size() + document_.obstacles.size() > 1;
    if (options_.picks.empty()) {
      for (const auto& [id, reason] : found.skipped)
        result_.skipped.push_back({lines_of(document_.at(id).written), reason});
      for (const auto& [place, error] : document_.obstacles)
        result_.unread.push_back({lines_of({place, place}), error});
    }
    if (groups.empty()) refuse_for_lack_of_schemes(found.skipped);
    for (const TableGroup* group : picked(groups)) add(*group);
    if (result_.schemes.empty()) refuse_unread();
    return std::move(result_);
  }

 private:
  [[noreturn]] void refuse_unread() const {
    throw InputError(
        join(spell_each(result_.unread, [](const Omission& omission) { return omission.reason; }), "\npircheck: "));
  }

  [[noreturn]] void refuse_for_lack_of_schemes(const std::vector<tables::SkippedTable>& skipped) const {
    if (!result_.unread.empty()) refuse_unread();
    refuse_text_from_pdf(source_);
    if (skipped.empty())
      source_.fail(0, "the file has no array or tabular, nor any other table",
                   "give the scheme's tables, or name a .pir file");
    const tables::Table& table = document_.at(skipped[0].id);
    if (table.error) throw InputError(*table.error);
    source_.fail(table.written.first, fmt::format("no table is read as a scheme: this one {}", skipped[0].reason),
                 "head the columns or the rows of a scheme's tables DB1, DB2, ...");
  }

  // A passage that runs on into another file ends, for this purpose, where it starts.
  [[nodiscard]] Lines lines_of(Passage passage) const {
    const std::string& file = source_.file_of(passage.first);
    const std::uint32_t first = source_.line_of(passage.first);
    return {file, first,
            source_.file_of(passage.past) == file ? std::max(first, source_.line_of(passage.past)) : first};
  }

  [[nodiscard]] Lines lines_of(const TableGroup& group) const {
    Lines lines = lines_of(document_.at(group.tables[0].id).written);
    for (const SchemeTable& table : group.tables) {
      const Lines own = lines_of(document_.at(table.id).written);
      if (own.file == lines.file) lines.last = std::max(lines.last, own.last);
    }
    return lines;
  }

  [[nodiscard]] std::vector<std::string> labels_of(const TableGroup& group) const {
    std::set<std::string> labels;
    for (const SchemeTable& table : group.tables)
      labels.insert(document_.at(table.id).labels.begin(), document_.at(table.id).labels.end());
    return {labels.begin(), labels.end()};
  }

  // "558", "tables.tex:12" or "tab:queries". A line alone is one of the main file, or else of any.
  [[nodiscard]] bool has_line(const TableGroup& group, std::string_view pick, bool any_file) const {
    const std::size_t colon = pick.rfind(':');
    const std::string_view numbers = pick.substr(colon + 1);
    const auto line = parse_count(numbers.substr(0, numbers.find('-')));
    const auto holds = [&](const Lines& lines) {
      const bool named = colon == std::string_view::npos
                             ? any_file || lines.file == source_.name()
                             : ("/" + lines.file).ends_with("/" + std::string(pick.substr(0, colon)));
      return line && named && lines.first <= *line && *line <= lines.last;
    };
    return holds(lines_of(group)) || std::ranges::any_of(group.tables, [&](const SchemeTable& table) {
             const tables::Table& written = document_.at(table.id);
             return holds(lines_of(written.written)) || holds(lines_of(written.surroundings)) ||
                    holds(lines_of({document_.at(table.first_step).written.first, written.written.past}));
           });
  }

  [[nodiscard]] std::set<const TableGroup*> picked(const std::vector<TableGroup>& groups) const {
    std::set<const TableGroup*> chosen;
    const auto choose = [&](const auto& test) {
      bool any = false;
      for (const TableGroup& group : groups) {
        if (test(group)) any = chosen.insert(&group).first != chosen.end();
      }
      return any;
    };
    if (options_.picks.empty()) choose([](const TableGroup&) { return true; });
    for (const std::string& pick : options_.picks) {
      if (choose([&](const TableGroup& group) { return std::ranges::count(labels_of(group), pick) > 0; }) ||
          choose([&](const TableGroup& group) { return has_line(group, pick, false); }) ||
          choose([&](const TableGroup& group) { return has_line(group, pick, true); }))
        continue;
      const auto places = spell_each(groups, [&](const TableGroup& group) {
        const std::vector<std::string> labels = labels_of(group);
        return printable(lines_of(group).str() + (labels.empty() ? "" : " (" + labels[0] + ")"));
      });
      throw InputError(fmt::format("--pick {}: no scheme has this line or label; choose from {}", in_quotes(pick),
                                   list_in_words(places, 20)));
    }
    return chosen;
  }

  void add(const TableGroup& group) try {
    Reading reading = read_group(*text_, group, options_);
    reading.lines = lines_of(group);
    reading.labels = labels_of(group);
    if (source_.text().size() <= most_reread_bytes)
      reading.reread = [text = text_, group](const ReadOptions& options) {
        return read_group(*text, group, options).scheme;
      };
    result_.schemes.push_back(std::move(reading));
  } catch (const InputError& error) {
    if (result_.unread.size() >= limits::faulty_tables) refuse_unread();
    result_.unread.push_back({lines_of(group), error.what()});
  }

  std::shared_ptr<const Text> text_;
  const Source& source_;
  const tables::Document& document_;
  const ReadOptions& options_;
  Manuscript result_;
};

}  // namespace

Manuscript read_tables(Source source, tables::Document document, const ReadOptions& options) {
  return ManuscriptReader(std::make_shared<const Text>(Text{std::move(source), std::move(document)}), options).run();
}

}  // namespace pircheck
