#include "scheme/read/tables/wants.hpp"

#include "scheme/read/draft/names.hpp"
#include "scheme/read/tables/vocabulary.hpp"

namespace pircheck::tables {

namespace {

enum class Cue { none, given };

class MentionReader {
 public:
  MentionReader(const Fragment& text, Cue cue) : text_(text), cue_(cue) {}

  Mention read(std::size_t at) {
    mention_.end = at;
    while (item(at)) {
      at = text_.skip(mention_.end, " \n)");
      const bool comma = text_[at] == ',' || text_[at] == '&';
      at = text_.skip(at, ",& \n");
      const bool conjunction = is_one_of(word_at(at), "and or");
      if (!comma && !conjunction) break;
      mention_.alternatives = mention_.alternatives || word_at(at) == "or";
      if (conjunction) at += word_at(at).size();
    }
    // "the first and second" needs its noun.
    if (awaits_noun_) return {};
    return std::move(mention_);
  }

 private:
  [[nodiscard]] std::string word_at(std::size_t at) const { return lower_case(text_.letters_at(at)); }
  [[nodiscard]] std::string next_word(std::size_t at) const { return word_at(text_.skip(at, " \n-")); }

  // "4 bits" and "a message" are not messages' names, but "2 with" and "a from" are.
  [[nodiscard]] bool counts_something(std::size_t end) const {
    const std::string next = next_word(end);
    if (is_digit(text_[end - 1])) {
      return is_one_of(next, "bit bits symbol symbols sums rows colluding private") ||
             is_one_of(next, words::messages) || is_one_of(next, words::database) || is_one_of(next, words::machine);
    }
    return next.size() > 1 && !is_one_of(next,
                                         "with prob probability and or from using when over for is in at via if "
                                         "round case option heads tails");
  }

  bool add(Want want, std::size_t end) {
    mention_.wants.push_back(std::move(want));
    mention_.end = end;
    return true;
  }

  bool item(std::size_t at) {
    bool named = cue_ == Cue::given || after_noun_;
    for (at = text_.skip(at, " \n:=(");; at = text_.skip(at + word_at(at).size(), " \n:=(#")) {
      const std::string word = word_at(at);
      const bool noun = is_one_of(word, words::message) || is_one_of(word, words::messages);
      named = named || noun;
      after_noun_ = after_noun_ || noun;
      const bool leads =
          cue_ == Cue::given && mention_.wants.empty() && is_one_of(word, "of for to index is theta in both set");
      if (!noun && !leads && word != "the") break;
    }
    if (const auto ordinal = ordinal_at(text_, at)) return ordinal_item(at, ordinal->first, ordinal->second);
    if (is_digit(text_[at])) return named && number_item(at);
    if (mention_.wants.empty() && cue_ == Cue::given && words::cardinal(word_at(at)) > 1U)
      mention_.several = is_one_of(next_word(at + word_at(at).size()), words::messages);
    return is_letter(text_[at]) && name_item(at, named);
  }

  bool ordinal_item(std::size_t at, std::size_t number, std::size_t end) {
    const std::size_t next = text_.skip(end, " \n");
    const bool has_noun = is_one_of(word_at(next), words::message) || is_one_of(word_at(next), words::messages);
    if (!has_noun && text_[next] != ',' && word_at(next) != "and") return false;
    awaits_noun_ = !has_noun;
    return add({Fragment(std::to_string(number), text_.origin(at)), true},
               has_noun ? next + word_at(next).size() : end);
  }

  bool number_item(std::size_t at) {
    const std::size_t end = at + text_.digits_at(at).size();
    if (mention_.wants.empty())
      mention_.several = text_.digits_at(at) != "1" && is_one_of(next_word(end), words::messages);
    const bool fraction =
        holds_any_of(std::string(1, text_[end]), "./%") && (text_[end] == '%' || is_digit(text_[end + 1]));
    const bool follows_name = !mention_.wants.empty() && !is_digit(mention_.wants[0].text[0]);
    return !fraction && !follows_name && !counts_something(end) && add({text_.slice(at, end)}, end);
  }

  bool name_item(std::size_t at, bool named) {
    const NameToken token = scan_name(text_, at);
    if (!is_one_letter(token.stem) || token.stem == "theta" || text_[text_.skip(token.end)] == '=') return false;
    if (text_[token.end] == '_') {
      // W_{1:2}
      const std::size_t past = text_.skip(token.end, "_{[0123456789");
      mention_.several = mention_.several || (token.stem == "W" && text_[past] == ':' && is_digit(text_[past - 1]));
      return false;
    }
    if (token.count == 0) {
      const bool like_first = mention_.wants.empty() || !mention_.wants[0].number();
      return named && like_first && !is_one_of(token.stem, "k K N L M P T W n m i j") && !counts_something(token.end) &&
             add({text_.slice(at, token.end)}, token.end);
    }
    // a_2 is a symbol, but X_2 and x^{[2]} are messages.
    const bool whole = token.stem == "W" || (named && (token.raised || is_one_of(token.stem, "w x m f u X M F U")));
    return token.count == 1 && whole && add({text_.slice(at, token.end)}, token.end);
  }

  const Fragment& text_;
  Cue cue_;
  Mention mention_;
  bool after_noun_ = false;
  bool awaits_noun_ = false;
};

}  // namespace

Mention wants_at(const Fragment& text, std::size_t at) { return MentionReader(text, Cue::given).read(at); }

Mention messages_at(const Fragment& text, std::size_t at) { return MentionReader(text, Cue::none).read(at); }

std::optional<std::pair<std::size_t, std::size_t>> ordinal_at(const Fragment& text, std::size_t at) {
  const std::string_view numeral = text.digits_at(at);
  const std::size_t letters = numeral.empty() ? at : text.skip(at + numeral.size(), "^{");
  const std::string word = lower_case(text.letters_at(letters));
  const auto number = word.size() > 1 ? words::ordinal(std::string(numeral) + word) : std::nullopt;
  if (!number) return std::nullopt;
  return std::pair(*number, text.skip(letters + word.size(), "}"));
}

}  // namespace pircheck::tables
