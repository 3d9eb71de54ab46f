#include "scheme/read/latex/document.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/words.hpp"
#include "scheme/model/limits.hpp"
#include "scheme/read/latex/arrangement.hpp"
#include "scheme/read/latex/plain_text.hpp"
#include "scheme/read/tables/survey.hpp"
#include "scheme/read/tex/typeset.hpp"

namespace pircheck::latex {

namespace {

using tables::Table;
using tables::TableId;

constexpr std::string_view floats =
    "table table* figure figure* subtable subfigure wraptable wrapfigure sidewaystable sidewaysfigure algorithm "
    "algorithm*";
// A caption in one of these is for its own tables, or else for those of the float around it.
constexpr std::string_view boxes = "minipage center threeparttable";
constexpr std::string_view displays =
    "equation equation* align align* eqnarray eqnarray* gather gather* IEEEeqnarray IEEEeqnarray*";

// An environment that a caption or a \label can belong to.
struct Frame {
  std::string name;
  Offset place = 0;
  TableId first_table;
  std::vector<Fragment> captions{};
  std::vector<std::string> labels{};
};

class Scanner {
 public:
  explicit Scanner(Source& source) : source_(source), typeset_(tex::typeset(source)), frames_(1) {
    document_.comment = "% pircheck: {}";
    document_.warnings = typeset_.warnings;
    for (const auto& comment : typeset_.comments) document_.take_setting(source, comment.text);
    for (const auto& lost : typeset_.lost) document_.add({lost.place, lost.error});
  }

  tables::Document run() {
    Cursor cursor(source_, text_);
    for (cursor.copy_until("\\", prose_); !cursor.done(); cursor.copy_until("\\", prose_)) {
      const Offset place = cursor.origin();
      command(std::string(cursor.command()), cursor, place);
    }
    end_prose();
    while (frames_.size() > 1) close_frame(text_.origin(text_.size()));
    return std::move(document_);
  }

 private:
  void command(const std::string& name, Cursor& cursor, Offset place) {
    if (name == "begin" || name == "end") {
      environment(name == "begin", cursor, place);
    } else if (is_one_of(name, "caption subcaption captionof tablecaption topcaption")) {
      cursor.take('*');
      if (name == "captionof") cursor.argument();
      cursor.option();
      add_caption(cursor.argument());
    } else if (is_one_of(name, "subfloat subfigure subtable subcaptionbox")) {
      const auto first = name == "subcaptionbox" ? cursor.argument() : cursor.option();
      if (first) next_caption_ = caption_text(name == "subcaptionbox" ? *first : cursor.option().value_or(*first));
    } else if (name == "label") {
      frames_.back().labels.emplace_back(cursor.argument().text());
    } else if (is_one_of(name, "part chapter section subsection subsubsection paragraph")) {
      start_section();
    } else if (is_one_of(
                   name,
                   "csvautotabular csvautobooktabular csvautolongtable csvreader pgfplotstabletypeset DTLdisplaydb")) {
      document_.warnings.push_back(fmt::format(
          "the table of \\{} on {} is not read; if it is a scheme, check its data file", name, source_.where(place)));
    } else {
      prose_.append("\\" + name, place);
      if (name == "\\" || name == "&") prose_.append(" ", place);
    }
  }

  Fragment caption_text(const Fragment& latex) {
    for (std::size_t at = latex.text().find("\\label"); at != std::string_view::npos;
         at = latex.text().find("\\label", at + 1)) {
      const std::size_t open = latex.skip(at + 6);
      const std::string_view rest = latex.text().substr(open, 200);
      if (rest.starts_with('{')) frames_.back().labels.emplace_back(rest.substr(1, rest.find('}') - 1));
    }
    return clean_prose(source_, latex);
  }

  void add_caption(const Fragment& latex) {
    Fragment text = caption_text(latex);
    if (frames_.size() > 1) return frames_.back().captions.push_back(std::move(text));
    attach_to_neighbour(std::move(text));
  }

  // Outside a float, a caption is for the table next to it.
  void attach_to_neighbour(Fragment caption) {
    const bool follows_table = !document_.tables.empty() && !captions_lead_ && !prose_has_words() &&
                               (document_.captions.empty() || document_.captions.back().tables.past != document_.end());
    captions_lead_ = !follows_table;
    if (follows_table)
      return document_.captions.push_back({std::move(caption), {document_.end().previous(), document_.end()}});
    next_caption_ = std::move(caption);
  }

  [[nodiscard]] bool prose_has_words() const {
    constexpr std::size_t longest_spacing = 200;
    return prose_.size() > longest_spacing || !paragraphs().empty();
  }

  void environment(bool begins, Cursor& cursor, Offset place) {
    const std::string name(cursor.argument().text());
    if (name == "document" && begins) prose_ = {};
    if (is_table_environment(name)) return begins ? add_table(cursor, name, place) : stray_end(place);
    if (!is_one_of(name, floats) && !is_one_of(name, boxes) && !is_one_of(name, displays)) return;
    if (begins) {
      if (!is_one_of(name, displays)) cursor.option();
      frames_.push_back({name, place, document_.end()});
      check_depth(source_, place, frames_.size());
    } else if (frames_.size() > 1) {
      close_frame(place);
    }
  }

  void stray_end(Offset place) {
    if (faulty_tables_ == 0)
      document_.add({place, source_.error(place, "this \\end has no \\begin", "add the start of the table")});
  }

  void add_table(Cursor& cursor, const std::string& environment, Offset place) {
    const bool after_arrow = !after_heading_ && is_arrow(prose_);
    std::vector<Fragment> before = end_prose();
    const TableId first = document_.end();
    const std::size_t start = cursor.position();
    try {
      add_tables(source_, parse_table(cursor, environment, place), document_);
    } catch (const InputError& error) {
      if (++faulty_tables_ > limits::faulty_tables || document_.tables.size() == limits::tables) throw;
      Table& table = document_.add(source_, {{place, cursor.origin()}});
      table.error = error.what();
      // What is left of it is passed over, unless it never ends.
      if (Cursor ahead = cursor;
          ahead.skip_past(fmt::format("\\end{{{}}}", environment)) &&
          text_.text().substr(cursor.position(), ahead.position() - cursor.position()).find("\\begin") ==
              std::string_view::npos)
        cursor.catch_up(ahead);
      table.rows.push_back({{{text_.slice(start, cursor.position())}}});
    }
    if (const auto error = typeset_.error_within(source_, start, cursor.position())) {
      for (const TableId id : IdRange<TableId>{first, document_.end()}) document_.tables[id.index()].error = error;
    }
    Table& table = document_.tables[first.index()];
    table.before = std::move(before);
    table.after_heading = std::exchange(after_heading_, false);
    table.after_arrow = after_arrow;
    if (!next_caption_.empty())
      document_.captions.push_back({std::exchange(next_caption_, {}), {first, document_.end()}});
  }

  [[nodiscard]] bool is_arrow(const Fragment& latex) const try {
    return is_only_arrow(source_, latex);
  } catch (const InputError&) {
    return false;
  }

  // Those that say anything. Prose is cut at tables, so its groups need not match.
  [[nodiscard]] std::vector<Fragment> paragraphs() const {
    std::vector<Fragment> found;
    for (std::size_t first = 0, at = 0; first < prose_.size();) {
      at = std::min(prose_.text().find('\n', at), prose_.size());
      const std::size_t next = prose_.skip(at + 1);
      const bool ends = at == prose_.size() || prose_[next] == '\n';
      const std::size_t past = std::exchange(at, std::min(next, prose_.size()));
      if (!ends) continue;
      try {
        Fragment text = clean_prose(source_, prose_.slice(std::exchange(first, at), past));
        if (std::ranges::any_of(text.text(), is_letter)) found.push_back(std::move(text));
      } catch (const InputError&) {
        continue;  // a want that it names is then missing, which the report says
      }
    }
    return found;
  }

  // A header that no table holds is in an environment that is not read.
  void look_for_lost_tables() {
    const std::string_view text = prose_.text();
    constexpr std::size_t reach = 40;
    for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&', at + 1)) {
      const std::size_t first = at - std::min(at, reach);
      if ((at > 0 && text[at - 1] == '\\') || !tables::mentions_database(prose_.slice(first, at))) continue;
      const std::size_t past = std::min(text.substr(0, at + reach).find("\\\\", at), at + reach);
      const std::size_t row = text.substr(first, at - first).rfind("\\\\");
      const bool same_row = row == std::string_view::npos || tables::mentions_database(prose_.slice(first + row, at));
      const bool stacked =
          tables::mentions_database(prose_.slice(past, past + reach)) && !holds_any_of(text.substr(at, past - at), "=");
      if (!same_row || !(tables::mentions_database(prose_.slice(at, past)) || stacked)) continue;
      return document_.add(
          {prose_.origin(at),
           source_.error(prose_.origin(at), "this looks like a scheme's table, but its environment is not read",
                         "use array, tabular, longtable, tblr or NiceTabular")});
    }
  }

  std::vector<Fragment> end_prose() {
    look_for_lost_tables();
    std::vector<Fragment> found = paragraphs();
    if (!document_.tables.empty() && !after_heading_ && !found.empty()) document_.tables.back().after = found[0];
    prose_ = {};
    return found;
  }

  // The heading's own text is the first paragraph of its section.
  void start_section() {
    end_prose();
    after_heading_ = true;
    next_caption_ = {};
  }

  void close_frame(Offset place) {
    Frame closed = std::move(frames_.back());
    frames_.pop_back();
    const IdRange<TableId> own{closed.first_table, document_.end()};
    for (const TableId id : own) {
      Table& table = document_.tables[id.index()];
      const std::size_t taken = std::min(closed.labels.size(), limits::nesting);
      table.labels.insert(table.labels.end(), closed.labels.begin(),
                          closed.labels.begin() + static_cast<std::ptrdiff_t>(taken));
      if (is_one_of(closed.name, floats)) table.surroundings = {closed.place, place};
    }
    if (own.size() == 0 && !is_one_of(closed.name, floats)) {
      for (Fragment& caption : closed.captions)
        frames_.size() > 1 ? frames_.back().captions.push_back(std::move(caption))
                           : attach_to_neighbour(std::move(caption));
      return;
    }
    Fragment joined;
    for (std::size_t index = 0; index < closed.captions.size(); ++index) {
      const Fragment& caption = closed.captions[index];
      if (closed.captions.size() == own.size()) {
        document_.captions.push_back({caption, {own[index], own[index].next()}});
      } else {
        joined.append(caption);
        joined.append("; ", caption.origin(caption.size()));
      }
    }
    if (!joined.empty() && own.size() > 0) document_.captions.push_back({joined, own});
  }

  Source& source_;
  tex::Typeset typeset_;
  const Fragment& text_ = typeset_.text;
  tables::Document document_;
  std::vector<Frame> frames_;
  Fragment prose_;  // since the last table or heading
  Fragment next_caption_;
  bool captions_lead_ = false;  // outside floats, they come before their tables
  bool after_heading_ = false;
  std::size_t faulty_tables_ = 0;
};

}  // namespace

tables::Document read_document(Source& source) { return Scanner(source).run(); }

}  // namespace pircheck::latex
