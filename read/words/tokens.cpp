#include "read/words/tokens.hpp"

#include "base/words.hpp"

namespace pircheck::words {

Tokens::Tokens(const Fragment& text, const OwnWords& own) : text_(&text) {
  constexpr std::string_view gaps = " \n\t{}_";
  for (std::size_t past = 0, at = text.skip(0, gaps); at < text.size(); at = text.skip(past, gaps)) {
    const bool glued = past > 0 && !holds_any_of(text.text().substr(past, at - past), " \n\t");
    auto kind = Token::Kind::sign;
    std::string typed(text.letters_at(at));
    past = at + std::max<std::size_t>(1, typed.size());
    if (!typed.empty()) {
      kind = typed.size() == 1 ? Token::Kind::letter : own.contains(typed) ? Token::Kind::own : Token::Kind::word;
    } else if (is_digit(text[at]) || (text[at] == '.' && is_digit(text[at + 1]) && !glued)) {
      const std::size_t point = at + text.digits_at(at).size();
      const std::string_view decimals = text[point] == '.' ? text.digits_at(point + 1) : "";
      past = point + (decimals.empty() ? 0 : 1 + decimals.size());
      // A spreadsheet writes 1 as 1.0.
      kind = point > at && decimals.find_first_not_of('0') == std::string_view::npos ? Token::Kind::integer
                                                                                     : Token::Kind::decimal;
      typed = text.text().substr(at, (kind == Token::Kind::integer ? point : past) - at);
    } else {
      while ((static_cast<unsigned char>(text[past]) & 0xC0U) == 0x80) ++past;
      typed = text.text().substr(at, past - at);
    }
    tokens_.push_back({kind, glued, static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(past),
                       kind == Token::Kind::word ? lower_case(typed) : std::move(typed)});
  }
}

Fragment Tokens::typed(Span span) const {
  if (span.size() == 0) return Fragment(text_->origin());
  const std::size_t first = (*this)[span.first].first;
  std::size_t past = (*this)[span.past.previous()].past;
  const std::string_view inside = text_->text().substr(first, past - first);
  for (auto open = std::ranges::count(inside, '{') - std::ranges::count(inside, '}');
       open > 0 && (*text_)[text_->skip(past)] == '}'; --open)
    past = text_->skip(past) + 1;
  return text_->slice(first, past);
}

std::size_t numeral(const Tokens& tokens, Span span) {
  const std::string& text = tokens[span.first].text;
  if (is_digit(text[0])) return parse_count(text).value_or(SIZE_MAX);
  for (const std::string_view list :
       {"zero one two three four five six seven eight nine ten",
        "zeroth first second third fourth fifth sixth seventh eighth ninth tenth", "0 I ii iii iv V vi vii viii ix X",
        "0 A B C D E F G H", "0 a both", "0 an", "0 single"}) {
    if (const auto index = index_in(text, list)) return *index;
  }
  return SIZE_MAX;
}

}  // namespace pircheck::words
