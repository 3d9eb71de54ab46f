// The tokens that TeX has yet to read: those that macros put back, and then those of the open files.
#pragma once

#include <map>
#include <set>
#include <utility>

#include "read/tex/token.hpp"

namespace pircheck::tex {

class Input {
 public:
  // The file is read next. Its end is an end token, until close().
  void open(Fragment text, bool at_is_letter);
  void close();
  // \endinput: the file ends with this line, or at once.
  void end_file(bool at_once);
  void set_at_is_letter(bool is) { files_.back().at_is_letter = is; }
  [[nodiscard]] bool at_is_letter() const { return files_.back().at_is_letter; }

  Token next();
  Token peek();
  void put_back(const Token& token);
  void put_back(std::span<const Token> tokens);
  // Whether the next token comes straight from a file.
  [[nodiscard]] bool is_idle() const { return files_.back().pending.empty(); }
  // Takes out all that was put back.
  Tokens abandon();
  // While idle: the next characters that mean nothing to TeX.
  Fragment take_plain();
  // Text that is not cut into tokens, up to the marker, which is passed.
  Fragment verbatim_until(std::string_view marker);

  // These pass over blanks first, and throw Runaway at a group that does not end.
  Token next_visible();
  bool take(char c);
  Tokens argument();
  std::optional<Tokens> option(char open = '[', char close = ']');
  // All before the delimiter, outside braces. One pair of braces around it all is taken off.
  Tokens until(std::span<const Token> delimiter, Offset start);

  // The name lasts as long as this input.
  std::string_view keep(std::string_view name) { return *names_.emplace(name).first; }

  // Only comments that mention pircheck are tokens. Each is known by its place.
  [[nodiscard]] const std::map<Offset, Fragment>& comments() const { return comments_; }
  // Those that stood before an argument.
  Tokens take_passed_comments() { return std::exchange(passed_, {}); }

 private:
  struct File {
    Fragment text;
    bool at_is_letter;
    std::size_t at = 0;
    Tokens pending{};  // last first
  };
  Token lex();
  Token lex_command(File& file);
  void skip_line_end(File& file, Offset place);

  std::vector<File> files_;
  std::set<std::string, std::less<>> names_;
  std::map<Offset, Fragment> comments_;
  Tokens passed_;
};

}  // namespace pircheck::tex
