#include "scheme/read/tables/labels.hpp"

#include "base/words.hpp"
#include "scheme/read/names.hpp"

namespace pircheck::latex {

namespace {

constexpr std::string_view blanks = " \n";
constexpr std::string_view want_words =
    "want wants wanted wanting desire desired desires retrieve retrieves retrieved retrieving requested requesting";

class Reader {
 public:
  explicit Reader(const Fragment& text) : text_(text) {}

  Label read() {
    while (at_ < text_.size()) {
      if (is_letter(text_[at_])) {
        word();
      } else {
        if (text_[at_] == '+' || text_.text().substr(at_).starts_with("..")) stray(at_);
        ++at_;
      }
    }
    if (label_.title != Title::round && (label_.database || !label_.wants.empty() || !label_.probabilities.empty())) {
      label_.title = Title::none;
    }
    return std::move(label_);
  }

 private:
  [[nodiscard]] std::string word_at(std::size_t at) const { return lower_case(text_.letters_at(at)); }

  void stray(std::size_t at) {
    if (!label_.stray) label_.stray = at;
  }

  void title(Title kind) {
    if (label_.title == Title::none) label_.title = kind;
  }

  void word() {
    const std::size_t start = at_;
    const std::string word = word_at(start);
    at_ += word.size();
    if (word.size() == 1) return letter(start);
    if (is_one_of(word, "db dbs database databases server servers")) return database(start);
    if (word == "theta" || is_one_of(word, want_words)) return want(word == "theta");
    if (is_one_of(word, "prob probability probabilities pr")) return probability(" \n.:=(");
    if (is_one_of(word, "round rounds block blocks stage step phase iteration repetition")) {
      label_.title = Title::round;
      return;
    }
    if (text_[at_] == '_' || is_digit(text_[at_])) stray(start);
  }

  void letter(std::size_t start) {
    const char c = text_[start];
    if (lower_case(text_.text().substr(start, 4)) == "w.p." ||
        ((c == 'p' || c == 'P') && text_[text_.skip(at_)] == '=')) {
      at_ += c == 'w' || c == 'W' ? 3 : 0;
      return probability(" \n=");
    }
    const NameToken token = scan_name(text_, start);
    at_ = token.end;
    if (c == 'W' && token.count == 1) {
      std::size_t next = text_.skip(at_, blanks);
      if (word_at(next) == "is") next = text_.skip(next + 2, blanks);
      if (is_one_of(word_at(next), "wanted desired requested retrieved")) {
        at_ = next + text_.letters_at(next).size();
        return label_.wants.push_back(text_.slice(start, token.end));
      }
      label_.messages.push_back(text_.slice(start, token.end));
    }
    // Q names the query, R a round, and a letter before '=' a parameter. The rest name a kind of thing.
    const bool sets_parameter = token.count == 0 && text_[text_.skip(at_)] == '=';
    const bool generic = token.count == 0 && std::string_view("NKLnkiI").find(c) != std::string_view::npos;
    if (c != 'Q' && c != 'R' && !sets_parameter && !generic) stray(start);
  }

  // "Server II", "2nd server" and "second server", where that is the whole label.
  [[nodiscard]] std::optional<std::size_t> index_in_words(std::size_t start) const {
    const std::string before = lower_case(trim(text_.text().substr(0, start)));
    const std::string_view after = trim(text_.text().substr(at_));
    if (before.empty()) return index_in(after, "I II III IV V VI VII VIII IX");
    if (!after.empty()) return std::nullopt;
    const auto index = index_in(before, "1st 2nd 3rd 4th 5th 6th 7th 8th 9th");
    return index ? index : index_in(before, "first second third fourth fifth sixth seventh eighth ninth");
  }

  void database(std::size_t start) {
    if (const auto index = index_in_words(start)) {
      label_.database = *index + 1;
      at_ = text_.size();
      return;
    }
    const std::size_t first = text_.skip(at_, " \n_{#-.=(");
    const std::string_view digits = text_.digits_at(first);
    if (digits.empty()) return title(Title::database);
    at_ = first + digits.size();
    const std::size_t next = text_.skip(at_, " ,/-");
    if (label_.database || is_digit(text_[next])) stray(first);  // several databases in one label
    label_.database = parse_count(digits).value_or(SIZE_MAX);
  }

  void want(bool needs_equals) {
    std::size_t first = text_.skip(at_, blanks);
    if (needs_equals && text_[first] != '=') return title(Title::want);
    first = text_.skip(first, " \n:=");
    while (is_one_of(word_at(first), "the message file index is theta")) {
      first = text_.skip(first + text_.letters_at(first).size(), " \n:=");
    }
    std::size_t end = first + text_.digits_at(first).size();
    if (text_.letters_at(first).size() == 1) end = scan_name(text_, first).end;
    const std::size_t next = text_.skip(end, blanks);
    const bool article = text_[first] == 'a' && end == first + 1 && text_.letters_at(next).size() > 1 &&
                         !is_one_of(word_at(next), "with prob probability");
    if (end == first || article || text_[end] == '_') return title(Title::want);
    label_.wants.push_back(text_.slice(first, end));
    at_ = end;
    // "theta = 2, 3" names several.
    while (text_[text_.skip(at_)] == ',' && is_digit(text_[text_.skip(at_, " ,")])) {
      first = text_.skip(at_, " ,");
      at_ = first + text_.digits_at(first).size();
      label_.wants.push_back(text_.slice(first, at_));
    }
  }

  void probability(std::string_view lead) {
    const std::size_t first = text_.skip(at_, lead);
    if (!is_digit(text_[first]) && !is_digit(text_[text_.skip(first, " (")])) return title(Title::probability);
    // Powers are taken along, so that they are refused rather than dropped.
    at_ = text_.skip(first, "0123456789 ./()%^{}*-");
    label_.probabilities.push_back(text_.slice(first, text_.text().find_last_not_of(" .(-", at_ - 1) + 1));
  }

  const Fragment& text_;
  std::size_t at_ = 0;
  Label label_;
};

}  // namespace

Label read_label(const Fragment& text) { return Reader(text).read(); }

}  // namespace pircheck::latex
