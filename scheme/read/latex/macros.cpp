#include "scheme/read/latex/macros.hpp"

#include <fmt/core.h>

#include <map>

#include "base/words.hpp"
#include "scheme/model/limits.hpp"
#include "scheme/read/latex/cursor.hpp"

namespace pircheck::latex {

namespace {

Fragment without_comments(const Source& source, std::vector<Fragment>& settings) {
  constexpr std::string_view marker = "pircheck:";
  const Fragment text(source, 0, source.text().size());
  Fragment kept;
  Cursor cursor(source, text);
  for (cursor.copy_until("\\%", kept); !cursor.done(); cursor.copy_until("\\%", kept)) {
    if (cursor.peek() == '\\') {
      cursor.copy_one(kept);
      cursor.copy_one(kept);
      continue;
    }
    Fragment comment;
    cursor.copy_until("\n", comment);
    const std::size_t first = comment.skip(0, "% ");
    if (lower_case(comment.text().substr(first, marker.size())) == marker)
      settings.push_back(comment.slice(first + marker.size()).trimmed());
  }
  return kept;
}

struct Macro {
  std::size_t arguments = 0;
  std::optional<Fragment> first_by_default;
  std::string body;
};

class Expander {
 public:
  explicit Expander(const Source& source)
      : source_(source), budget_(std::min(limits::latex_bytes, 1'000'000 + 100 * source.text().size())) {}

  void expand(const Fragment& text, std::size_t depth) {
    Cursor cursor(source_, text);
    for (cursor.copy_until("\\", out_); !cursor.done() && !ended_; cursor.copy_until("\\", out_)) {
      const Offset place = cursor.origin();
      const std::string name(cursor.command());
      if (const auto macro = macros_.find(name); macro != macros_.end()) {
        check_depth(source_, place, depth + 1);
        expand(call(macro->second, cursor, place), depth + 1);
      } else if (!define(name, cursor) && !skip_hidden(name, cursor, place)) {
        out_.append("\\" + name, place);
        // The blank keeps the name apart from letters that a macro may put after it.
        if (!name.empty() && is_letter(name[0]) && (cursor.done() || cursor.peek() == '\\')) out_.append(" ", place);
      }
    }
  }

  Fragment take() { return std::move(out_); }

 private:
  bool define(const std::string& command, Cursor& cursor) {
    if (is_one_of(command, "newenvironment renewenvironment newcolumntype")) {
      cursor.argument();
      cursor.option();
      cursor.option();
      cursor.argument();
      if (command != "newcolumntype") cursor.argument();
      return true;
    }
    if (!is_one_of(command, "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator def let"))
      return false;
    cursor.take('*');
    const Fragment target = cursor.argument().trimmed();
    Macro macro;
    if (const auto count = cursor.option())
      macro.arguments = std::min<std::size_t>(9, parse_count(count->text()).value_or(0));
    macro.first_by_default = cursor.option();
    for (; macro.arguments < 9 && command == "def" && cursor.take('#'); cursor.advance()) ++macro.arguments;
    if (command == "let") cursor.take('=');
    macro.body = cursor.argument().text();
    if (target[0] == '\\') macros_[std::string(target.text().substr(1))] = macro;
    return true;
  }

  // Text that LaTeX does not typeset as a table.
  bool skip_hidden(const std::string& command, Cursor& cursor, Offset place) {
    if (command == "iffalse") {
      while (cursor.skip_past("\\")) {
        Fragment name;
        while (is_letter(cursor.peek())) cursor.copy_one(name);
        if (name.text() == "fi" || name.text() == "else") return true;
      }
      source_.fail(place, "this \\iffalse is not closed", "add \\fi");
    }
    if (command != "begin" && command != "end") return false;
    Cursor ahead = cursor;
    const Fragment environment = ahead.argument();
    if (command == "end" && environment.text() == "document") ended_ = true;
    if (command == "end" || !is_one_of(environment.text(), "comment verbatim lstlisting")) return false;
    cursor.skip_past(fmt::format("\\end{{{}}}", environment.text()));
    return true;
  }

  Fragment call(const Macro& macro, Cursor& cursor, Offset place) {
    std::vector<Fragment> arguments;
    if (macro.first_by_default) arguments.push_back(cursor.option().value_or(*macro.first_by_default));
    while (arguments.size() < macro.arguments) arguments.push_back(cursor.argument());
    Fragment result;
    for (std::size_t at = 0; at < macro.body.size(); ++at) {
      const auto argument = static_cast<std::size_t>(macro.body[at + 1] - '1');
      if (macro.body[at] == '#' && argument < arguments.size()) {
        // A blank after a command's name only; elsewhere it could split a number.
        if (at > 0 && is_letter(macro.body[at - 1]) && is_letter(arguments[argument][0])) result.append(" ", place);
        result.append(arguments[argument]);
        ++at;
      } else {
        result.append(std::string_view(macro.body).substr(at, 1), place);
      }
      if (spent_ + result.size() > budget_)
        source_.fail(place, "the macros expand to too much text", "write the table with fewer macros");
    }
    spent_ += result.size() + 1;
    return result;
  }

  const Source& source_;
  std::size_t budget_;
  std::size_t spent_ = 0;
  std::map<std::string, Macro> macros_;
  Fragment out_;
  bool ended_ = false;
};

}  // namespace

Fragment preprocess(const Source& source, std::vector<Fragment>& settings) {
  Expander expander(source);
  expander.expand(without_comments(source, settings), 0);
  return expander.take();
}

}  // namespace pircheck::latex
