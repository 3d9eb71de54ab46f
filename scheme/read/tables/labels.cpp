#include "scheme/read/tables/labels.hpp"

#include <utility>

#include "scheme/model/limits.hpp"
#include "scheme/read/draft/names.hpp"
#include "scheme/read/draft/probability.hpp"
#include "scheme/read/tables/vocabulary.hpp"
#include "scheme/read/tables/wants.hpp"
#include "scheme/read/text/encoding.hpp"

namespace pircheck::tables {

namespace {

constexpr std::string_view blanks = " \n";
constexpr std::size_t longest_value = 200;  // of a key, or in the brackets of Pr(…)

enum class Setting { cell, sentence };

class LabelReader {
 public:
  LabelReader(const Fragment& text, Setting setting, const OwnWords& own) : text_(text), setting_(setting), own_(own) {}

  Label read() {
    while (at_ < text_.size()) step();
    if (setting_ == Setting::cell) label_.wants = distinct(std::move(label_.wants));
    if (setting_ == Setting::cell && label_.names_wants_jointly && label_.wants.size() == joint_)
      label_.wants = {jointly(label_.wants)};
    if (setting_ == Setting::cell && label_.wants.size() == 1) label_.wants[0].known = std::exchange(label_.known, {});
    if (setting_ == Setting::cell && !label_.known.empty()) stray(0);
    const bool plain_remark =
        remarks_ && label_.rest.empty() && !label_.has_symbols() && label_.round.empty() && label_.outcome.empty();
    if (plain_remark && setting_ == Setting::cell) label_.title = Title::remark;
    const bool marks_cells = label_.title == Title::query || label_.title == Title::answer ||
                             label_.title == Title::download || label_.title == Title::remark;
    if (label_.gives_value() && !marks_cells) label_.title = Title::none;
    return std::move(label_);
  }

 private:
  [[nodiscard]] std::string word_at(std::size_t at) const { return lower_case(text_.letters_at(at)); }
  [[nodiscard]] bool is_any_of(std::size_t at, std::string_view characters) const {
    return at < text_.size() && characters.find(text_[at]) != std::string_view::npos;
  }
  [[nodiscard]] std::string written(std::size_t first) const {
    return std::string(trim(text_.text().substr(first, at_ - first)));
  }

  void stray(std::size_t at) {
    if (!label_.stray) label_.stray = at;
  }
  void title(Title kind) { label_.title = std::max(label_.title, kind); }
  void keep(std::size_t first) { label_.rest += lower_case(written(first)) + " "; }

  void step() {
    const std::size_t start = at_;
    const bool only_remark = setting_ == Setting::cell && remarks_ && label_.rest.empty() && !label_.has_symbols();
    if (only_remark && !label_.gives_value() && ends_remark()) {
      label_.has_value = text_.skip(at_, " \n:=") < text_.size();
      at_ = text_.size();
    } else if (const auto ordinal = ordinal_at(text_, at_)) {
      counted_noun(ordinal->first, ordinal->second);
    } else if (is_letter(text_[at_])) {
      word();
    } else if (is_digit(text_[at_])) {
      number();
    } else {
      ++at_;
      if (is_any_of(start, "+\\") || text_.text().substr(start).starts_with("..")) stray(start);
      if (!is_any_of(start, " \n,;:.()[]{}-=_#/")) keep(start);
    }
  }

  // What follows "Rate" or "Note:" is the remark's own content.
  [[nodiscard]] bool ends_remark() const {
    return is_any_of(at_, ":=") || is_digit(text_[at_]) || text_.letters_at(at_).size() == 1;
  }

  void number() {
    const std::size_t start = at_;
    const std::size_t before = start == 0 ? std::string::npos : text_.text().find_last_not_of(" (", start - 1);
    const std::size_t end = text_.text().find_last_not_of(" .(", text_.skip(at_, "0123456789./()%") - 1) + 1;
    const bool beside_label = setting_ == Setting::cell && before != std::string::npos &&
                              !is_any_of(before, "=+-*/^_{)") && !is_digit(text_[before]) && !label_.stray;
    at_ = end;
    // "heads (0.7)"
    if (beside_label && !remarks_ && is_plainly_probability(written(start)))
      return label_.probabilities.push_back(text_.slice(start, end));
    keep(start);
  }

  void counted_noun(std::size_t number, std::size_t end) {
    const std::size_t start = at_;
    if (message()) return;
    const std::size_t next = text_.skip(end, blanks);
    const std::string noun = word_at(next);
    at_ = next + noun.size();
    if (is_one_of(noun, words::database) || is_one_of(noun, words::machine)) return set_database(number, noun, start);
    if (is_one_of(noun, words::round) || is_one_of(noun, words::outcome)) {
      (is_one_of(noun, words::round) ? label_.round : label_.outcome) += written(start);
      return;
    }
    at_ = end;
    keep(start);
  }

  void word() {
    const std::size_t start = at_;
    const std::string word = word_at(start);
    if (own_.contains(scan_name(text_, start).stem)) return symbol();
    if (word.size() == 1) return letter();
    if (word != "theta" && is_one_of(word, greek_letters)) return symbol();
    if ((is_one_of(word, words::message) || is_one_of(word, words::messages)) && message()) return;
    at_ += word.size();
    if (known(word)) return;
    if (is_one_of(word, words::database) || is_one_of(word, words::machine)) return database(word, start);
    if (word == "theta" || is_one_of(word, words::want)) return want(word == "theta");
    if (is_one_of(word, words::obtain) && !messages_at(text_, at_).wants.empty()) return want(false);
    if (is_one_of(word, words::probability)) return probability();
    if (is_one_of(word, words::round)) return numbered(Title::round, label_.round, start);
    if (is_one_of(word, words::outcome)) return numbered(Title::outcome, label_.outcome, start);
    if (is_one_of(word, words::side_of_coin)) {
      label_.outcome += word;
    } else if (!topic(word, start)) {
      if (text_[at_] == '_') stray(start);
      keep(start);
    }
  }

  // "knowing W_2" or "with side information W_2", after a want.
  bool known(const std::string& word) {
    std::size_t next = text_.skip(at_, " \n-");
    if (label_.wants.empty() && label_.messages.empty()) return false;
    if (word == "side" && is_one_of(word_at(next), "information info")) {
      next += word_at(next).size();
    } else if (!is_one_of(word, words::knowing)) {
      return false;
    }
    const Mention mention = wants_at(text_, next);
    if (mention.wants.empty() || mention.alternatives) return false;
    label_.known.insert(label_.known.end(), mention.wants.begin(), mention.wants.end());
    at_ = mention.end;
    return true;
  }

  // The words that say what kind of thing the cells hold.
  bool topic(const std::string& word, std::size_t start) {
    const std::string next = word_at(text_.skip(at_, blanks));
    if (word == "storage" && (is_one_of(next, words::database) || is_one_of(next, words::machine))) return true;
    const bool counts = (word == "number" || word == "no") && word_at(text_.skip(at_, " .")) == "of";
    label_.speaks_of_storage = label_.speaks_of_storage || is_one_of(word, words::storage);
    label_.speaks_of_side_information = label_.speaks_of_side_information || is_one_of(word, words::side);
    if (counts || is_one_of(word, words::side) || is_one_of(word, words::storage) || is_one_of(word, words::remark))
      return remarks_ = true;
    if (is_one_of(word, words::message)) title(Title::want);
    if (is_one_of(word, words::query)) title(Title::query);
    if (is_one_of(word, words::answer)) title(Title::answer);
    if (is_one_of(word, words::download)) title(Title::download);
    if (is_one_of(word, words::download) && is_any_of(text_.skip(at_), ":=") && is_digit(text_[text_.skip(at_, " :=")]))
      remarks_ = true;
    // "Query 1" and "Query 2" may be two rounds or two choices.
    if (is_one_of(word, words::query) && is_digit(text_[text_.skip(at_)])) keep(start);
    for (const std::string_view list : {words::message, words::query, words::answer, words::download, words::filler}) {
      if (is_one_of(word, list)) return true;
    }
    return false;
  }

  void symbol() {
    stray(at_);
    at_ = scan_name(text_, at_).end;
  }

  // "W_2", "file 2" or "second file", which is a want if it "is wanted".
  bool message() {
    const std::size_t start = at_;
    const Mention mention = messages_at(text_, at_);
    if (mention.wants.empty()) return false;
    at_ = mention.end;
    std::size_t next = text_.skip(at_, blanks);
    if (is_one_of(word_at(next), "is are")) next = text_.skip(next + word_at(next).size(), blanks);
    if (word_at(next) == "the") next = text_.skip(next + 3, blanks);
    const bool wanted = is_one_of(word_at(next), "wanted desired requested retrieved demanded");
    if (wanted) at_ = next + word_at(next).size();
    // In a cell, only W_2 could be a symbol.
    const bool names_want = wanted || (setting_ == Setting::cell && text_[start] != 'W');
    const bool repeats_want = label_.wants.size() == 1 && label_.wants[0].key() == mention.wants[0].key();
    std::vector<Want>& list = names_want ? label_.wants : label_.messages;
    list.insert(list.end(), mention.wants.begin() + (repeats_want && !names_want ? 1 : 0), mention.wants.end());
    return true;
  }

  void letter() {
    const std::size_t start = at_;
    const char c = text_[start];
    if (lower_case(text_.text().substr(start, 3)) == "w.p") {
      at_ += 3;
      return probability();
    }
    if ((c == 'W' && message()) || ((c == 'p' || c == 'P') && short_probability()) || ((c == 'F' || c == 'f') && key()))
      return;
    const NameToken token = scan_name(text_, start);
    at_ = token.end;
    // "Answer A_n^{[k]}"
    if (setting_ == Setting::cell && is_any_of(start, "AQq") && text_[start + 1] != '(' &&
        (label_.database || label_.title == Title::query || label_.title == Title::answer) &&
        (text_[start + 1] == '_' || c != 'A') && !label_.stray) {
      at_ = text_.skip(at_, "_{}^[]() nkj0123456789");
      if (word_at(at_) == "theta") at_ = text_.skip(at_ + word_at(at_).size(), " ])}");
      return;
    }
    const std::size_t sign = text_.skip(at_);
    if (token.count == 0 && text_[sign] == '=') return parameter(start, text_.skip(sign + 1));
    // Q names the query. The rest name a kind of thing.
    if (c == 'Q' && text_[sign] == '(') return;
    const bool generic =
        c == 'Q' || c == 'R' || (token.stem.size() == 1 && token.count == 0 && is_any_of(start, "NKLnkiI"));
    generic ? keep(start) : stray(start);
  }

  void parameter(std::size_t start, std::size_t value) {
    at_ = text_.skip(value, "0123456789./");
    const std::size_t end = value + text_.digits_at(value).size();
    if (is_any_of(start, "kmilf") && end > value && text_.skip(end, ".") == at_) {
      const Mention mention = wants_at(text_, value);
      label_.indices.insert(label_.indices.end(), mention.wants.begin(), mention.wants.end());
    }
    keep(start);
  }

  // "F = 0", "F_1 = 1", "(F_1, F_2) = (0, 1)". In a caption a small f is more often the file.
  bool key() {
    const std::size_t start = at_;
    std::size_t sign = start;
    while (sign < start + longest_value && is_any_of(sign, "Ff0123456789_{},()^* ")) ++sign;
    const std::size_t value = text_.skip(sign + 1, " ([");
    if (text_[sign] != '=' || !is_digit(text_[value]) || (setting_ == Setting::sentence && text_[start] == 'f'))
      return false;
    const bool bracketed = is_any_of(text_.skip(sign + 1), "([");
    at_ = text_.skip(value, bracketed ? "0123456789, " : "0123456789");
    while (text_[at_] == ',' && is_digit(text_[at_ + 1])) at_ = text_.skip(at_ + 1, "0123456789");
    if (bracketed && is_any_of(at_, ")]")) ++at_;
    label_.outcome += without(written(start), " {}");
    return true;
  }

  // "p = 1/2", "P(q)", "P_F(f)"; but "P = 2" counts the wanted messages.
  bool short_probability() {
    std::size_t next = at_ + 1;
    if (text_[next] == '_') next = text_.skip(next, "_{} FfQq0123456789");
    next = text_.skip(next);
    const std::size_t inside = text_.skip(next + 1);
    if (text_[next] == '=') {
      const Mention list = wants_at(text_, inside);
      const bool counts = list.wants.size() > 1 || (list.wants.size() == 1 && list.wants[0].number() > 1U);
      label_.several_wanted = label_.several_wanted || (counts && text_[at_] == 'P');
      if (counts) return false;
    } else if (!is_any_of(next, "([") || !is_letter(text_[inside])) {
      return false;
    }
    at_ = next;
    probability();
    return true;
  }

  // Arithmetic from `first` on. Powers are taken along, so that they are refused rather than dropped.
  [[nodiscard]] std::size_t end_of_arithmetic(std::size_t first) const {
    std::size_t end = first;
    while (end < text_.size()) {
      const std::string_view word = text_.letters_at(end);
      const bool fits = word.empty()
                            ? is_any_of(end, "0123456789 ./()%^{}*-+_")
                            : is_arithmetic(word) && word != "theta" && text_[text_.skip(end + word.size())] != '=';
      if (!fits) break;
      end += std::max<std::size_t>(1, word.size());
    }
    std::string_view text = text_.text().substr(first, end - first);
    text = text.substr(0, text.find_last_not_of(" .(-") + 1);
    const auto unopened = [&] { return std::ranges::count(text, ')') > std::ranges::count(text, '('); };
    return first + text.size() - (text.ends_with(')') && unopened() ? 1 : 0);
  }

  void probability() {
    at_ = text_.skip(at_, " \n.");
    if (word_at(at_) == "of") at_ = text_.skip(at_ + 2);
    // The event in "Pr(F)" or "Pr(F = 0) = 1/3".
    if (is_any_of(at_, "([") && is_letter(text_[text_.skip(at_ + 1)]) &&
        !is_plainly_probability(text_.letters_at(at_ + 1))) {
      const std::size_t close = text_.text().substr(0, at_ + longest_value).find_first_of(")]", at_);
      if (close != std::string_view::npos) {
        const bool valued = text_[text_.skip(close, ")] ")] == '=';
        if (valued) label_.outcome += read_label(text_.slice(at_ + 1, close), own_).outcome;
        at_ = text_.skip(close, ")]");
      }
    }
    const std::size_t first = text_.skip(at_, " \n:=");
    const std::size_t end = end_of_arithmetic(first);
    if (end == first || consists_of(text_.text().substr(first, end - first), "()% ")) {
      if (text_.letters_at(first).size() == 1 && text_[text_.skip(first + 1)] != '=') at_ = scan_name(text_, first).end;
      return title(Title::probability);
    }
    label_.probabilities.push_back(text_.slice(first, at_ = end));
  }

  // "Round 2", "Case (b)", "Option II"; or the word alone, which is a title.
  void numbered(Title kind, std::string& name, std::size_t start) {
    const std::size_t first = text_.skip(at_, " \n#.:=(_{-");
    const std::string_view letters = text_.letters_at(first);
    std::size_t end = first + text_.digits_at(first).size();
    end += end > first || letters.size() == 1 || consists_of(letters, "IVXivx") || words::cardinal(lower_case(letters))
               ? text_.letters_at(end).size()
               : 0;
    const bool other_name = is_one_of(letters, "F f W") || text_[end] == '_' || text_[text_.skip(end)] == '=';
    if (end == first || other_name) {
      if (is_one_of(letters, "F f") && !holds_any_of(text_.text().substr(first, longest_value), "="))
        at_ = scan_name(text_, first).end;
      return title(kind);
    }
    at_ = text_.skip(end, ")}");
    name += written(start);
  }

  void set_database(std::size_t number, std::string_view noun, std::size_t place) {
    if (label_.database && label_.database->value != number) stray(place);
    label_.database = DatabaseNumber{number};
    label_.surely_database = is_one_of(noun, words::database);
  }

  void database(const std::string& noun, std::size_t start) {
    std::size_t first = text_.skip(at_, " \n_{#-.=(^[");
    if (word_at(first) == "no") first = text_.skip(first + 2, " .");
    const std::string_view letters = text_.letters_at(first);
    const std::size_t past = first + letters.size();
    auto number = index_in(letters, "0 I II III IV V VI VII VIII IX X");
    if (!number && !is_any_of(past, "_0123456789")) number = index_in(letters, "0 A B C D E F G H");
    if (!number && letters.size() > 2 && setting_ == Setting::cell) number = words::cardinal(lower_case(letters));
    std::size_t end = past;
    if (!number) {
      // "Server S_1" and "Server n = 1"
      if (letters.size() == 1 && is_any_of(first, "SDNnj")) first = text_.skip(past, " _{=");
      end = first + text_.digits_at(first).size();
      if (end > first) number = parse_count(text_.digits_at(first)).value_or(SIZE_MAX);
    }
    if (!number) return title(Title::database);
    at_ = end;
    const std::size_t next = text_.skip(at_, " ,/-&");
    if (is_digit(text_[next]) ||
        (is_one_of(word_at(next), "and to or") && is_digit(text_[text_.skip(next + word_at(next).size())])))
      stray(start);  // several databases in one label
    set_database(*number, noun, start);
  }

  void want(bool needs_sign) {
    const std::size_t next = text_.skip(at_, blanks);
    Mention mention = needs_sign && text_[next] != '=' && word_at(next) != "in" ? Mention() : wants_at(text_, at_);
    label_.several_wanted = label_.several_wanted || mention.several;
    if (mention.wants.empty()) return title(Title::want);
    const bool as_set = text_[next] == '=' && text_[text_.skip(next + 1)] == '(';
    if ((!needs_sign || as_set) && mention.wants.size() > 1 && !mention.alternatives) {
      label_.names_wants_jointly = true;
      joint_ = mention.wants.size();
    }
    label_.wants.insert(label_.wants.end(), mention.wants.begin(), mention.wants.end());
    at_ = mention.end;
  }

  const Fragment& text_;
  Setting setting_;
  const OwnWords& own_;
  std::size_t at_ = 0;
  std::size_t joint_ = 0;  // the wants of a joint list
  bool remarks_ = false;   // some word is a remark's
  Label label_;
};

}  // namespace

Label read_label(const Fragment& cell_text, const OwnWords& own) {
  // No label is this long, and a query that is need not be read twice.
  constexpr std::size_t longest_label = limits::digits + 500;
  if (cell_text.size() <= longest_label) return LabelReader(cell_text, Setting::cell, own).read();
  Label query;
  query.stray = 0;
  return query;
}

Label read_sentence(const Fragment& text) {
  const OwnWords none;
  return LabelReader(text, Setting::sentence, none).read();
}

std::vector<Want> distinct(std::vector<Want> wants) {
  std::set<std::string> seen;
  std::erase_if(wants, [&](const Want& want) { return !seen.insert(want.key()).second; });
  return wants;
}

}  // namespace pircheck::tables
