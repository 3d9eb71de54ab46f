#include "proofs/prover/read/rows.hpp"

#include <utility>

#include "base/words.hpp"
#include "proofs/prover/read/plain_math.hpp"

namespace pircheck {

namespace {

using Place = StatedRow::Place;

bool has(const Fragment& text, std::string_view part) { return text.text().find(part) != std::string_view::npos; }
bool compares(const Fragment& plain) { return holds_any_of(plain.text(), "<>="); }

bool is_unfinished(const Fragment& plain) {
  const auto count = [&](char c) { return std::ranges::count(plain.text(), c); };
  return plain.empty() || count('(') > count(')') || holds_any_of(plain.text().substr(plain.size() - 1), "+-*/<>=");
}

// The length of a gap such as "&&" or "\quad" that starts here.
std::size_t gap_at(const Fragment& row, std::size_t at) {
  if (row[at] == '&') return 1;
  return row[at] == '\\' && is_one_of(row.letters_at(at + 1), "quad qquad") ? 1 + row.letters_at(at + 1).size() : 0;
}

// "(chain rule)", "by (3)" and "(7)" are reasons, but "if X = Y" and "for all k" are part of the statement.
bool is_reason(const Fragment& rest) {
  constexpr std::string_view text_commands = "text textrm textit textnormal mbox emph";
  constexpr std::string_view conditions =
      "if iff when whenever unless provided otherwise assuming suppose where all every each or only times";
  const std::size_t first = rest.skip(0, " ([");
  const std::string_view command = rest[first] == '\\' ? rest.letters_at(first + 1) : "";
  const std::string label = without(rest.text(), " .,&");
  constexpr std::size_t longest_label = 6;
  if (consists_of(label, "()[]0123456789abcdefghijklmnop") && label.size() <= longest_label &&
      holds_any_of(label.substr(0, 1), "([") && holds_any_of(label.substr(label.size() - 1), ")]"))
    return true;
  if (!is_one_of(command, text_commands) && !is_one_of(command, "because eqref ref cite")) return false;
  std::vector<std::string> words;
  for (std::size_t at = 0; at < rest.size(); at += std::max<std::size_t>(rest.letters_at(at).size(), 1)) {
    if (!rest.letters_at(at).empty() && !is_one_of(rest.letters_at(at), text_commands))
      words.push_back(lower_case(rest.letters_at(at)));
  }
  if (std::ranges::any_of(words, [&](const std::string& word) { return is_one_of(word, conditions); })) return false;
  // Past its last text, a reason may go on in mathematics, but the step may not.
  const std::size_t text_ends = rest.text().find('}', first);
  const Fragment after = plain_math(rest.slice(std::min(text_ends, rest.size() - 1) + 1));
  if (holds_any_of(after.text().substr(after.skip(0, " )]"), 1), "<>=+-*/")) return false;
  const std::string bare = without(plain_math(rest).text(), " ");
  const bool bracketed = holds_any_of(bare.substr(0, 1), "([") && holds_any_of(bare.substr(bare.size() - 1), ")]");
  if (words.empty() || is_one_of(words[0], "since because")) return true;
  if (bare.find("H(") != std::string::npos || bare.find("I(") != std::string::npos)
    return is_one_of(words[0], "by using");
  return is_one_of(words[0], "by as from using due follows see cf eqref ref cite") ||
         (!is_one_of(words[0], "for and given with") && (bracketed || (after.empty() && words[0].size() > 2)));
}

Fragment without_reason(const Fragment& row) {
  constexpr std::size_t longest_reason = 400;
  for (std::size_t at = row.size() - std::min(row.size(), longest_reason); at < row.size(); ++at) {
    const std::size_t gap = gap_at(row, at);
    if (gap == 0 || !is_reason(row.slice(at + gap))) continue;
    const Fragment step = plain_math(row.slice(0, at));
    if (!is_unfinished(step)) return row.slice(0, at);
  }
  return row;
}

// In "A &= 1 & B &= 2" the gap is no product.
void refuse_columns(const Source& source, const Fragment& row) {
  Fragment before;
  bool compared = false;
  for (std::size_t first = 0, at = 0; at <= row.size(); ++at) {
    if (at < row.size() && gap_at(row, at) == 0) continue;
    const Fragment piece = plain_math(row.slice(first, at));
    const bool goes_on = !piece.empty() && holds_any_of(piece.text().substr(0, 1), "<>=+*/|,)]");
    // A minus may start the next column's left side.
    const bool may_subtract =
        piece[0] == '-' && (first == 0 || row[first - 1] != '&' || !compares(plain_math(row.slice(first))));
    const bool follows_sum =
        compared && !before.empty() && !holds_any_of(before.text().substr(before.size() - 1), "+-*/<>=|(");
    if (!piece.empty() && follows_sum && !goes_on && !may_subtract && !has(before, "->"))
      source.fail(piece.origin(), "a second statement seems to start here",
                  "write each statement on a line of its own");
    compared = compared || compares(piece);
    if (!piece.empty()) before = piece;
    first = at + gap_at(row, at);
  }
}

class RowCutter {
 public:
  explicit RowCutter(const Source& source) : source_(source) {}

  std::vector<StatedRow> cut() {
    Offset first = 0;
    for (const std::string_view text : split(source_.text(), '\n')) {
      add_line(Fragment(source_, first, first + std::min(text.find_first_of("#%"), text.size())).trimmed());
      first += text.size() + 1;
    }
    end_row(false);
    return std::move(rows_);
  }

 private:
  void add_line(const Fragment& line) {
    if (typed_.empty()) typed_ = Fragment(line.origin());
    for (std::size_t at = 0; at < line.size();) {
      const std::string_view rest = line.text().substr(at);
      const bool opens = rest.starts_with("\\begin{") || rest.starts_with("\\[");
      const bool closes = rest.starts_with("\\end{") || rest.starts_with("\\]");
      if (rest.starts_with("\\\\")) {
        at = past_line_break(line, at);
        end_row(true);
        typed_ = Fragment(line.origin(at));
      } else if (opens || closes || rest.starts_with("$$")) {
        at = rest[1] == 'b' || rest[1] == 'e' ? past_environment(line, at) : at + 2;
        displayed_ = true;
        if (opens || (!closes && depth_ == 0)) {
          ++depth_;
        } else if (depth_ > 0) {
          --depth_;
        }
      } else {
        displayed_ = displayed_ || depth_ > 0 || rest[0] == '&';
        typed_.append(line, at, at + 1);
        ++at;
      }
    }
    if (depth_ > 0) return typed_.append(" ", line.origin(line.size()));
    if (line.empty() || !typed_.trimmed().empty() || has(line, "\\end{") || has(line, "\\]") || has(line, "$$"))
      end_row(false);
  }

  // With a length, as in \\[2pt].
  static std::size_t past_line_break(const Fragment& line, std::size_t at) {
    at = line.skip(at + 2, "*");
    const std::size_t unit = line.skip(at + 1, "-.0123456789");
    return line[at] == '[' && is_one_of(line.letters_at(unit), "pt ex em mm cm") && line[unit + 2] == ']' ? unit + 3
                                                                                                          : at;
  }

  // With its columns, as in \begin{array}{rcl}.
  [[nodiscard]] std::size_t past_environment(const Fragment& line, std::size_t at) const {
    const std::size_t open = line.text().find('{', at);
    const std::string_view name = line.letters_at(open + 1);
    if (is_one_of(name, "cases dcases comment"))
      source_.fail(line.origin(at), in_quotes(name) + " is not read", "write each statement on a line of its own");
    const auto past_group = [&](std::size_t from) { return std::min(line.text().find('}', from), line.size()) + 1; };
    const std::size_t past = past_group(open);
    const bool has_columns = line[at + 1] == 'b' && is_one_of(name, "array alignat alignedat IEEEeqnarray");
    return has_columns && line[past] == '{' ? past_group(past) : past;
  }

  [[nodiscard]] bool continues(const Fragment& typed, const Fragment& plain) const {
    if (rows_.empty()) return false;
    if (holds_any_of(plain.text().substr(0, 1), "<>=")) return true;
    const Fragment& before = rows_.back().formula.text;
    if (broken_ && is_unfinished(before)) return true;
    if ((plain[0] != '+' && plain[0] != '-') || (typed[0] != '&' && !broken_)) return false;
    if (plain[0] == '+' || !compares(plain) || !compares(before)) return true;
    // Only the left side of a new row ends at an '&'.
    if (typed[0] != '&' && has(typed, "&")) return false;
    source_.fail(plain.origin(), "this row may go on with the sum above, or start a statement",
                 "join the two rows, or write 0 before the minus");
  }

  void end_row(bool by_break) {
    const Fragment typed = std::exchange(typed_, {}).trimmed();
    const Fragment step = without_reason(typed);
    refuse_columns(source_, step);
    const Fragment plain = plain_math(step);
    if (!plain.empty() && continues(typed, plain)) {
      StatedRow& last = rows_.back();
      last.formula.text.append(" ", plain.origin());
      last.formula.text.append(plain);
      if (last.place == Place::line && displayed_) last.place = Place::first_of_display;
    } else if (!plain.empty()) {
      const bool follows = broken_ && !rows_.empty();
      rows_.push_back({{&source_, plain},
                       follows                  ? Place::later_in_display
                       : displayed_ || by_break ? Place::first_of_display
                                                : Place::line});
    }
    broken_ = by_break;
    displayed_ = false;
  }

  const Source& source_;
  std::vector<StatedRow> rows_;
  Fragment typed_;          // the row so far
  std::size_t depth_ = 0;   // of displays
  bool displayed_ = false;  // this row
  bool broken_ = false;     // the row before ended in a line break of LaTeX
};

}  // namespace

std::vector<StatedRow> statements_in(const Source& source) { return RowCutter(source).cut(); }

}  // namespace pircheck
