// Every string in a certificate is a fraction, a keyword or a variable's name, so none needs escaping.
#pragma once

#include <fmt/format.h>

namespace pircheck {

inline std::string quote(std::string_view text) { return fmt::format("\"{}\"", text); }

template <class Range, class Write>
std::string list(const Range& range, const Write& write, std::string_view separator = ",") {
  std::string text = "[";
  for (const auto& item : range) {
    if (text.size() > 1) text += separator;
    text += write(item);
  }
  return text + "]";
}

template <class Range, class Write>
std::string lines(const Range& range, const Write& write) {
  return "\n  " + list(range, write, ",\n   ");
}

}  // namespace pircheck
