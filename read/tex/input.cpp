#include "read/tex/input.hpp"

#include "base/words.hpp"

namespace pircheck::tex {

void Input::open(Fragment text, bool at_is_letter) { files_.push_back({std::move(text), at_is_letter}); }

void Input::close() { files_.pop_back(); }

void Input::end_file(bool at_once) {
  File& file = files_.back();
  file.text = file.text.slice(0, at_once ? file.at : file.text.text().find('\n', file.at - 1));
  if (at_once) file.pending.clear();
}

// TeX drops the end of a line after a comment or a command's name, but a blank line still ends the paragraph.
void Input::skip_line_end(File& file, Offset place) {
  file.at = file.text.skip(file.at + 1);
  if (file.text[file.at] == '\n') put_back(character_token('\n', place));
}

Token Input::lex_command(File& file) {
  const Fragment& text = file.text;
  const std::size_t first = file.at + 1;
  std::size_t past = first;
  while (is_letter(text[past]) || (file.at_is_letter && text[past] == '@')) ++past;
  const bool is_word = past > first;
  file.at = std::min(text.size(), is_word ? past : past + 1);
  Token token = command_token(keep(text.text().substr(first, file.at - first)), text.origin(first - 1));
  if (token.is("verb") || (token.is("url") && text[file.at] == '{')) {
    const std::size_t open = text.skip(file.at, "*");
    const std::string ends{text[open] == '{' ? '}' : text[open], '\n'};
    file.at = std::min(text.text().find_first_of(ends, open + 1), text.size() - 1) + 1;
    return command_token("relax", token.place);
  }
  if (!is_word) return token;
  token.spaced = text[past] == ' ' || text[past] == '\n';
  file.at = text.skip(past);
  if (text[file.at] == '\n') skip_line_end(file, token.place);
  return token;
}

Token Input::lex() {
  File& file = files_.back();
  const Fragment& text = file.text;
  while (text[file.at] == '%' && file.pending.empty()) {
    const std::size_t first = std::exchange(file.at, std::min(text.text().find('\n', file.at), text.size()));
    const std::size_t past = file.at;
    const Offset place = text.origin(first);
    skip_line_end(file, place);
    if (lower_case(text.text().substr(first, past - first)).find("pircheck") == std::string::npos) continue;
    comments_.emplace(place, text.slice(first, past));
    return {Token::Kind::comment, '\0', false, false, 0, {}, place};
  }
  if (!file.pending.empty()) return next();
  if (file.at >= text.size()) return {Token::Kind::end, '\0', false, false, 0, {}, text.origin(text.size())};
  if (text[file.at] == '\\') return lex_command(file);
  ++file.at;
  return character_token(text[file.at - 1], text.origin(file.at - 1));
}

Token Input::next() {
  Tokens& pending = files_.back().pending;
  if (pending.empty()) return lex();
  const Token token = pending.back();
  pending.pop_back();
  return token;
}

Token Input::peek() {
  const Token token = next();
  put_back(token);
  return token;
}

void Input::put_back(const Token& token) {
  if (!token.is_end()) files_.back().pending.push_back(token);
}

void Input::put_back(std::span<const Token> tokens) {
  files_.back().pending.insert(files_.back().pending.end(), tokens.rbegin(), tokens.rend());
}

Tokens Input::abandon() {
  Tokens tokens = std::exchange(files_.back().pending, {});
  std::reverse(tokens.begin(), tokens.end());
  return tokens;
}

Fragment Input::take_plain() {
  File& file = files_.back();
  const std::size_t past = std::min(file.text.text().find_first_of("\\%{}$&", file.at), file.text.size());
  return past == file.at ? Fragment() : file.text.slice(std::exchange(file.at, past), past);
}

Fragment Input::verbatim_until(std::string_view marker) {
  File& file = files_.back();
  const std::size_t found = std::min(file.text.text().find(marker, file.at), file.text.size());
  return file.text.slice(std::exchange(file.at, std::min(found + marker.size(), file.text.size())), found);
}

Token Input::next_visible() {
  while (true) {
    const Token token = next();
    if (token.kind == Token::Kind::comment) passed_.push_back(token);
    if (token.kind != Token::Kind::comment && !token.is_blank()) return token;
  }
}

bool Input::take(char c) {
  Tokens skipped{next()};
  while (skipped.back().is_blank()) skipped.push_back(next());
  if (skipped.back().is(c)) return true;
  if (skipped.back().is_end()) skipped.pop_back();
  put_back(skipped);
  return false;
}

Tokens Input::argument() {
  const Token first = next_visible();
  if (first.is('}')) put_back(first);
  if (first.is_end() || first.is('}')) return {};
  if (!first.is('{')) return {first};
  Tokens tokens;
  for (std::size_t depth = 1;;) {
    const Token token = next();
    if (token.is_end()) {
      put_back(tokens);
      throw Runaway{{first.place, "this '{' is not closed"}};
    }
    if (token.is('{')) ++depth;
    if (token.is('}') && --depth == 0) return tokens;
    tokens.push_back(token);
  }
}

std::optional<Tokens> Input::option(char open, char close) {
  const Offset place = peek().place;
  if (!take(open)) return std::nullopt;
  const Token delimiter = character_token(close, place);
  return until({&delimiter, 1}, place);
}

Tokens Input::until(std::span<const Token> delimiter, Offset start) {
  Tokens tokens;
  std::size_t first_group_end = 0;
  for (std::size_t depth = 0;;) {
    const Token token = next();
    if (!token.is_end()) tokens.push_back(token);
    if (token.is_end() || (token.is('}') && depth == 0)) {
      put_back(tokens);
      throw Runaway{{start, "an argument here lacks its closing " + in_quotes(text_of(delimiter))}};
    }
    if (depth == 0 && tokens.size() >= delimiter.size() &&
        same_tokens(std::span(tokens).last(delimiter.size()), delimiter))
      break;
    if (token.is('{')) ++depth;
    if (token.is('}') && --depth == 0 && first_group_end == 0) first_group_end = tokens.size();
  }
  tokens.resize(tokens.size() - delimiter.size());
  if (!tokens.empty() && tokens[0].is('{') && first_group_end == tokens.size())
    return {tokens.begin() + 1, tokens.end() - 1};
  return tokens;
}

}  // namespace pircheck::tex
