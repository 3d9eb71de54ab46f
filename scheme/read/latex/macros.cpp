#include "scheme/read/latex/macros.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "base/words.hpp"
#include "scheme/model/limits.hpp"
#include "scheme/read/latex/inputs.hpp"

namespace pircheck::latex {

namespace {

// A class may restyle these, but they still mean what they did.
constexpr std::string_view structural_commands =
    "begin end caption section subsection subsubsection paragraph label footnote";

Fragment without_comments(const Source& source, Passage passage, tables::Document& document) {
  const Fragment text(source, passage.first, passage.past);
  Fragment kept;
  Cursor cursor(source, text);
  for (cursor.copy_until("\\%", kept); !cursor.done(); cursor.copy_until("\\%", kept)) {
    if (cursor.peek() == '\\') {
      Cursor ahead = cursor;
      if (const std::string_view name = ahead.command(); name == "verb" || name == "url") {
        ahead.take('*');
        const char open = ahead.peek();
        ahead.advance();
        Fragment ignored;
        ahead.copy_until(std::string{open == '{' ? '}' : open, '\n'}, ignored);
        ahead.advance();
        cursor.catch_up(ahead);
        continue;
      }
      cursor.copy_one(kept);
      cursor.copy_one(kept);
      continue;
    }
    const std::string_view before = text.text().substr(0, cursor.position());
    Fragment comment;
    cursor.copy_until("\n", comment);
    document.take_setting(cursor.source(), comment);
    // A line of nothing but a comment ends no paragraph.
    const std::size_t last = before.find_last_not_of(' ');
    if (last == std::string_view::npos || before[last] == '\n') cursor.advance();
  }
  return kept;
}

struct Macro {
  std::size_t arguments = 0;
  std::optional<Fragment> first_by_default;
  std::string body;
  bool is_final = false;  // its body is a command that was not a macro when \let copied it
};

class Expander {
 public:
  Expander(Source& source, tables::Document& document) : source_(source), document_(document) {}

  void expand_file(Passage passage, std::size_t depth) {
    const Fragment text = without_comments(source_, passage, document_);
    has_preamble_ = has_preamble_ || (depth == 0 && text.text().find("\\begin{document}") != std::string_view::npos);
    expand(text, depth);
    file_ended_ = false;
  }

  Fragment take() { return std::move(out_); }

 private:
  void expand(const Fragment& text, std::size_t depth) {
    Cursor cursor(source_, text);
    while (!cursor.done() && !file_ended_) {
      cursor.copy_until("\\", out_);
      if (cursor.done()) break;
      const Offset place = cursor.origin();
      const std::string name(cursor.command());
      if (const Macro* macro = find_macro(name, cursor); macro != nullptr && macro->is_final) {
        out_.append(macro->body + " ", place);
      } else if (macro != nullptr) {
        check_depth(source_, place, depth + 1);
        expand(call(*macro, cursor, place), depth + 1);
      } else if (const auto file = input_name(name, cursor)) {
        input(*file, place, depth);
      } else if (!define(name, cursor) && !skip_hidden(name, cursor, place)) {
        out_.append("\\" + name, place);
        // The blank keeps the name apart from letters that a macro may put after it.
        if (!name.empty() && is_letter(name[0]) && (cursor.done() || cursor.peek() == '\\')) out_.append(" ", place);
      }
    }
  }

  // An environment of the file's own is a pair of macros, "begin name" and "end name".
  const Macro* find_macro(const std::string& command, Cursor& cursor) const {
    const bool environment = command == "begin" || command == "end";
    Cursor ahead = cursor;
    const auto found = macros_.find(environment ? command + " " + std::string(ahead.argument().text()) : command);
    if (found == macros_.end()) return nullptr;
    cursor.catch_up(ahead);
    return &found->second;
  }

  // A preamble holds no table, and what it inputs is often part of TeX.
  void input(const std::string& name, Offset place, std::size_t depth) {
    check_depth(source_, place, depth + 1);
    std::optional<Passage> passage;
    try {
      passage = include_input(source_, name, place);
    } catch (const InputError& error) {
      if (has_preamble_ && !in_body_) {
        return document_.warnings.push_back(
            fmt::format("the preamble's file {} ({}) is not read", in_quotes(name), source_.where(place)));
      }
      return document_.add({place, error.what()});
    }
    expand_file(*passage, depth + 1);
    out_.append(" ", place);
  }

  static Macro parameters(Cursor& cursor) {
    Macro macro;
    if (const auto count = cursor.option())
      macro.arguments = std::min<std::size_t>(9, parse_count(count->text()).value_or(0));
    macro.first_by_default = cursor.option();
    return macro;
  }

  void define_environment(Cursor& cursor) {
    const std::string name(cursor.argument().trimmed().text());
    Macro opening = parameters(cursor);
    opening.body = cursor.argument().text();
    Macro closing{0, {}, std::string(cursor.argument().text())};
    // Only one that wraps a table or a float matters; the others keep their names.
    if (opening.body.find("\\begin") == std::string::npos || opening.body.find("{" + name + "}") != std::string::npos)
      return;
    macros_["begin " + name] = std::move(opening);
    macros_["end " + name] = std::move(closing);
  }

  bool define(const std::string& command, Cursor& cursor) {
    if (is_one_of(command, "newenvironment renewenvironment")) {
      cursor.take('*');
      define_environment(cursor);
      return true;
    }
    const bool primitive = is_one_of(command, "def gdef edef xdef");
    if (!primitive &&
        !is_one_of(command,
                   "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator let newcolumntype"))
      return false;
    cursor.take('*');
    const Fragment target = cursor.argument().trimmed();
    Macro macro = primitive || command == "let" ? Macro() : parameters(cursor);
    for (; macro.arguments < 9 && primitive && cursor.take('#'); cursor.advance()) ++macro.arguments;
    if (command == "let") cursor.take('=');
    macro.body = cursor.argument().text();
    if (command == "let" && macro.body.starts_with('\\')) {
      const auto copied = macros_.find(macro.body.substr(1));
      macro = copied == macros_.end() ? Macro{0, {}, macro.body, true} : copied->second;
    }
    const std::string name(target.text().substr(target.empty() ? 0 : 1));
    const bool kept = (command == "providecommand" && macros_.contains(name)) || is_one_of(name, structural_commands);
    if (target[0] == '\\' && !kept) macros_[name] = macro;
    return true;
  }

  void skip_false_branch(Cursor& cursor, Offset place) const {
    for (std::size_t open = 1; cursor.skip_past("\\");) {
      Fragment name;
      while (is_letter(cursor.peek())) cursor.copy_one(name);
      if (name.text().starts_with("if") && !is_one_of(name.text(), "iff ifthenelse")) ++open;
      if ((name.text() == "fi" && --open == 0) || (name.text() == "else" && open == 1)) return;
    }
    source_.fail(place, "this \\iffalse is not closed", "add \\fi");
  }

  // Text that LaTeX does not typeset as a table.
  bool skip_hidden(const std::string& command, Cursor& cursor, Offset place) {
    if (command == "iffalse") skip_false_branch(cursor, place);
    if (command == "endinput") file_ended_ = true;
    if (command != "begin" && command != "end") return command == "iffalse" || command == "endinput";
    Cursor ahead = cursor;
    const Fragment environment = ahead.argument();
    if (environment.text() == "document") (command == "end" ? file_ended_ : in_body_) = true;
    if (command == "end" && file_ended_) return true;
    if (command == "end" || !is_one_of(environment.text(), "comment verbatim lstlisting minted")) return false;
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
      if (spent_ + result.size() > std::min(limits::latex_bytes, 1'000'000 + 100 * source_.text().size()))
        source_.fail(place, "the macros expand to too much text", "write the table with fewer macros");
    }
    spent_ += result.size() + 1;
    return result;
  }

  Source& source_;
  tables::Document& document_;
  std::size_t spent_ = 0;
  std::map<std::string, Macro> macros_;
  Fragment out_;
  bool has_preamble_ = false;
  bool in_body_ = false;
  bool file_ended_ = false;
};

}  // namespace

Fragment preprocess(Source& source, tables::Document& document) {
  Expander expander(source, document);
  expander.expand_file({0, source.text().size()}, 0);
  std::ranges::stable_sort(document.settings, {},
                           [&](const Fragment& setting) { return source.route_to(setting.origin()); });
  return expander.take();
}

}  // namespace pircheck::latex
