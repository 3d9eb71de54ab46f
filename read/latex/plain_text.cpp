#include "read/latex/plain_text.hpp"

#include <array>

#include "base/text/encoding.hpp"
#include "base/words.hpp"
#include "read/draft/names.hpp"

namespace pircheck::latex {

namespace {

// Commands that change only the look. Accents such as \hat and \bar are not here: they make another symbol.
constexpr std::string_view decorations =
    "mbox hbox fbox text textbf textit textrm textsf texttt textsc textsl textup textnormal textmd emph mathbf mathit "
    "mathrm mathsf mathtt mathcal mathfrak mathnormal mathscr boldsymbol bm pmb operatorname ensuremath underline "
    "uline "
    "boxed vec m hl bf it rm sf tt sc sl em cal bfseries itshape rmfamily sffamily ttfamily scshape normalfont "
    "boldmath "
    "unboldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge displaystyle textstyle "
    "scriptstyle centering raggedright raggedleft arraybackslash strut mathstrut vline left right big Big bigl bigr "
    "Bigl Bigr bigg Bigg relax protect nonumber notag hfill hfil xspace normalcolor substack mathbin mathord mathrel "
    "smash "
    "endhead endfirsthead endfoot endlastfoot nopagebreak selectfont noindent mathclap fi ( ) [ ] ! / -";
constexpr std::string_view spacers = "enspace enskip thinspace space , ; : > \n";

// Commands whose leading arguments are dropped: '*' is a star, '[' and '(' are options, and '{' is required.
constexpr std::array<std::pair<std::string_view, std::string_view>, 12> signatures{{
    {"color cellcolor textcolor colorbox arrayrulecolor rotatebox SetRow SetColumn SetVline RowStyle", "[{"},
    {"rowcolor", "[{[["},
    {"hspace vspace phantom hphantom vphantom label ref eqref cref Cref autoref noalign hhline Xhline tnote", "*{"},
    {"cite citep citet cline SetHline", "[[{"},
    {"rule fcolorbox", "[{{"},
    {"resizebox setlength fontsize", "*{{"},
    {"scalebox raisebox cdashline", "{[["},
    {"parbox", "[[[{"},
    {"cmidrule", "[({"},
    {"specialrule", "{{{"},
    {"toprule midrule bottomrule hdashline addlinespace bigstrut morecmidrules makecell thead shortstack footnotemark",
     "*["},
    {"makebox framebox", "[["},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 27> spellings{{
    {"oplus", "+"},
    {"ominus textendash textemdash emptyset varnothing Phi O", "-"},
    {"cdot times ast", "*"},
    {"theta vartheta Theta", " theta "},
    {"varepsilon", " epsilon "},
    {"varphi", " phi "},
    {"ell", "l"},
    {"top intercal", "T"},
    {"Pr", " Pr "},
    {"in", " in "},
    {"bmod mod", " mod "},
    {"& wedge", " and "},
    {"dots ldots cdots dotsc dotsb textellipsis", "..."},
    {"colon", ":"},
    {"sim approx", "~"},
    {"le leq lt", "<"},
    {"ge geq gt", ">"},
    {"ne neq", "!"},
    {"mid", "|"},
    {"ln log", " ln "},
    {"item bibitem", " . "},
    {"newline linebreak par \\", "\n"},
    {"quad qquad", "\t"},
    {"_ textsubscript", "_"},
    {"textsuperscript", "^"},
    {"#", "#"},
    {"%", "%"},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 6> accent_commands{{{"tilde widetilde", "tilde"},
                                                                                        {"hat widehat", "hat"},
                                                                                        {"bar overline", "bar"},
                                                                                        {"check", "check"},
                                                                                        {"dot", "dot"},
                                                                                        {"breve", "breve"}}};

}  // namespace

void PlainText::put(std::string_view text, Offset place) { take_plain(Fragment(text, place)); }

void PlainText::take_plain(const Fragment& text) {
  text_.append(text);
  if (const std::size_t last = text.text().find_last_not_of(' '); last != std::string_view::npos)
    last_visible_ = text[last];
}

void PlainText::take_characters(Cursor& cursor) {
  while (!cursor.done() && cursor.peek() != '\\' && cursor.peek() != '&') {
    const Offset place = cursor.origin();
    const char next = cursor.peek();
    if (!holds_any_of({&next, 1}, "{}$~\n")) {
      Fragment run;
      cursor.copy_until("\\{}&$~\n", run);
      take_plain(run);
      continue;
    }
    cursor.advance();
    if (next == '{') open_group(cursor.source(), place);
    if (next == '}') close_group(cursor.source(), place);
    if (next == '~' || next == '\n') put(" ", place);
  }
}

void PlainText::take_all(const Source& source, const Fragment& latex) {
  check_depth(source, latex.origin(), ++depth_);
  Cursor cursor(source, latex);
  for (take_characters(cursor); !cursor.done(); take_characters(cursor)) {
    const Offset place = cursor.origin();
    if (cursor.peek() == '\\') {
      take_command(cursor.command(), cursor, place);
    } else {
      put(kind_ == Kind::cell ? "&" : " ", place);
      cursor.advance();
    }
  }
  --depth_;
}

void PlainText::open_group(const Source& source, Offset place) {
  kept_braces_.push_back(last_visible_ == '_' || last_visible_ == '^');
  if (kind_ == Kind::cell) check_depth(source, place, depth_ + kept_braces_.size());
  if (kept_braces_.back()) put("{", place);
}

void PlainText::close_group(const Source& source, Offset place) {
  if (kept_braces_.empty()) {
    if (kind_ == Kind::prose) return;
    source.fail(place, "this '}' closes nothing", "remove it, or add its '{'");
  }
  if (kept_braces_.back()) put("}", place);
  kept_braces_.pop_back();
}

Fragment PlainText::plain(const Source& source, const Fragment& latex) const {
  PlainText inner(kind_, latex.origin(), depth_);
  inner.take_all(source, latex);
  return inner.text().trimmed();
}

void PlainText::take_aside(const Source& source, const Fragment& latex) {
  PlainText inner(Kind::prose, latex.origin(), depth_);
  inner.take_all(source, latex);
  if (Fragment aside = inner.text().trimmed(); !aside.empty()) asides_.push_back(std::move(aside));
}

void PlainText::take_command(std::string_view name, Cursor& cursor, Offset place) {
  if (name == "\\" && cursor.peek() == '[') cursor.option();
  if ((name == "left" || name == "right") && cursor.take('.')) return;
  if (name == "{" && cursor.peek() == '\\') {
    if (Cursor ahead = cursor; ahead.command() == "}") put("-", place);
  }
  if (name == " " || name == "{" || name == "}" || is_one_of(name, spacers)) return put(" ", place);
  if (is_one_of(name, decorations) || skip_arguments(name, cursor)) return;
  // \phi alone is a common spelling of the empty set.
  if (Cursor ahead = cursor; name == "phi" && !ahead.take('_')) return put("-", place);
  for (const auto& [commands, spelling] : spellings) {
    if (is_one_of(name, commands)) return put(spelling, place);
  }
  if (is_one_of(name, greek_letters)) return put(" " + std::string(name) + " ", place);
  for (const auto& [commands, accent] : accent_commands) {
    if (is_one_of(name, commands)) return take_accent(accent, name, cursor, place);
  }
  if (!take_notation(name, cursor, place)) put(kind_ == Kind::prose ? " " : "\\" + std::string(name) + " ", place);
}

bool PlainText::take_notation(std::string_view name, Cursor& cursor, Offset place) {
  const Source& source = cursor.source();
  if (is_one_of(name, "frac tfrac dfrac nicefrac sfrac")) {
    for (const char* before : {"(", ")/("}) {
      put(before, place);
      take_all(source, cursor.argument());
    }
    put(")", place);
  } else if (name == "pmod") {
    put(" (mod ", place);
    take_all(source, cursor.argument());
    put(")", place);
  } else if (is_one_of(name, "mathbb mathds Bbb")) {
    const Fragment letter = plain(source, cursor.argument());
    take_plain(letter.text() == "F" || letter.text() == "P" ? Fragment(letter.text() == "F" ? " GF" : " Pr ", place)
                                                            : letter);
  } else if (is_one_of(name, "underbrace overbrace underbracket overbracket")) {
    take_all(source, cursor.argument());
    if (cursor.take(name[0] == 'u' ? '_' : '^')) {
      const Fragment label = cursor.argument();
      take_aside(source, label[0] == '\\' && label.size() == 1 + label.letters_at(1).size() && cursor.peek() == '{'
                             ? cursor.argument()
                             : label);
    }
  } else if (is_one_of(name, "footnote tablefootnote tabularnote footnotetext")) {
    cursor.option();
    take_aside(source, cursor.argument());
  } else {
    return false;
  }
  return true;
}

// "\tilde a_1" is "a_tilde_1".
void PlainText::take_accent(std::string_view accent, std::string_view name, Cursor& cursor, Offset place) {
  Fragment argument = cursor.argument();
  if (argument[0] == '\\' && is_one_of(argument.text().substr(1), decorations)) argument = cursor.argument();
  const Fragment inner = plain(cursor.source(), argument);
  const std::string_view letter = inner.letters_at(0);
  if (letter.empty() || !is_one_letter(letter) || scan_name(inner, 0).end != inner.size()) {
    put(kind_ == Kind::prose ? " " : "\\" + std::string(name) + " ", place);
    return take_plain(inner);
  }
  put(" " + std::string(letter) + "_" + std::string(accent), place);
  take_plain(inner.slice(letter.size()));
}

// A tab stands for a wide space, which parts two rows if it lies between a subscript and a letter.
Fragment PlainText::text() const {
  Fragment settled(text_.origin());
  for (std::size_t first = 0; first < text_.size();) {
    const std::size_t wide = std::min(text_.text().find('\t', first), text_.size());
    settled.append(text_, first, wide);
    first = text_.skip(wide, " \t");
    const char before = settled[settled.text().find_last_not_of(' ')];
    if (wide < text_.size())
      settled.append((is_digit(before) || before == '}') && is_letter(text_[first]) ? "\n" : " ", text_.origin(wide));
  }
  return settled;
}

bool skip_arguments(std::string_view command, Cursor& cursor) {
  for (const auto& [commands, signature] : signatures) {
    if (!is_one_of(command, commands)) continue;
    for (const char kind : signature) {
      if (kind == '*') cursor.take('*');
      if (kind == '[') cursor.option();
      if (kind == '(') cursor.option('(', ')');
      if (kind == '{') cursor.argument();
    }
    return true;
  }
  return false;
}

}  // namespace pircheck::latex
