// Text as people save it, and errors that point into it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pircheck {

using Offset = std::size_t;  // into Source::text()

// A whole file, or standard input for "-". Throws InputError if it cannot be read or passes the size limit.
std::string read_bytes(const std::string& path);

class Source {
 public:
  // Takes UTF-8, UTF-16 and UTF-32, and any line ends. Bytes that are none of these are read as Windows-1252.
  Source(std::string name, std::string bytes);
  static Source from_file(const std::string& path) { return {path == "-" ? "<stdin>" : path, read_bytes(path)}; }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return text_; }  // UTF-8, with "\n" line ends
  [[nodiscard]] std::uint32_t line_of(Offset offset) const;

  // Throws InputError with the place, the line, a caret and the mend.
  [[noreturn]] void fail(Offset offset, std::string_view cause, std::string_view mend) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_;
};

// Cleaned text in which every character remembers where it came from.
class Fragment {
 public:
  Fragment() = default;
  explicit Fragment(Offset origin) { anchor(origin); }
  // Copies source text, spelling its typography (⊕, −, ₃, no-break spaces, …) in ASCII.
  Fragment(const Source& source, Offset first, Offset past);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::size_t size() const { return text_.size(); }
  [[nodiscard]] bool empty() const { return text_.empty(); }
  // '\0' past the end.
  char operator[](std::size_t at) const { return at < text_.size() ? text_[at] : '\0'; }
  [[nodiscard]] Offset origin(std::size_t at = 0) const;

  void append(std::string_view replacement, Offset origin);
  void append(const Fragment& other, std::size_t first = 0, std::size_t past = std::string::npos);
  [[nodiscard]] Fragment slice(std::size_t first, std::size_t past = std::string::npos) const;
  [[nodiscard]] Fragment trimmed() const;

  // The first place from `at` on whose character is not one of `characters`.
  [[nodiscard]] std::size_t skip(std::size_t at, std::string_view characters = " ") const;
  [[nodiscard]] std::string_view letters_at(std::size_t at) const;
  [[nodiscard]] std::string_view digits_at(std::size_t at) const;
  // For an error message: "'x'", or "the end".
  [[nodiscard]] std::string describe(std::size_t at) const;

 private:
  struct Anchor {
    std::uint32_t at;
    std::uint32_t origin;
  };
  void anchor(Offset origin);
  [[nodiscard]] std::vector<Anchor>::const_iterator anchor_after(std::size_t at) const;

  std::string text_;
  std::vector<Anchor> anchors_;  // text between anchors runs on in the source
};

// A user's text in quotes, shortened if long.
std::string in_quotes(std::string_view text);

}  // namespace pircheck
