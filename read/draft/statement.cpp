#include "read/draft/statement.hpp"

#include "base/words.hpp"

namespace pircheck {

std::string in_one_line(std::string_view text) {
  std::string line;
  for (const char c : trim(text)) {
    const bool blank = c == ' ' || c == '\n';
    if (holds_any_of({&c, 1}, ",.)_") && line.ends_with(' ')) line.pop_back();
    if (!blank || !line.ends_with(' ')) line += blank ? ' ' : c;
  }
  return printable(line);
}

}  // namespace pircheck
