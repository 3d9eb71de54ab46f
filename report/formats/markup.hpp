#pragma once

#include "base/words.hpp"

namespace pircheck {

// One line of text, safe inside an element or a quoted attribute of XML and HTML.
inline std::string escaped(std::string_view text) {
  std::string safe;
  for (const char c : printable(text)) {
    const bool special = std::string_view("<>&\"'").find(c) != std::string_view::npos;
    safe += special ? "&#" + std::to_string(c) + ";" : std::string(1, c);
  }
  return safe;
}

}  // namespace pircheck
