// Every string in a certificate is a fraction, a keyword or a variable's name, so none needs escaping.
#pragma once

#include <fmt/format.h>

#include "proofs/kernel/forms.hpp"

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

template <class Ids>
std::string ids_json(const Ids& ids) {
  return list(ids, [](auto id) { return std::to_string(id.number()); });
}

template <class SpellSet>
std::string basics_json(const std::vector<kernel::Basic>& basics, const SpellSet& set) {
  return lines(basics, [&](const kernel::Basic& basic) {
    return fmt::format(R"({{"weight": "{}", "a": "{}", "b": "{}", "given": "{}"}})", basic.weight.str(), set(basic.a),
                       set(basic.b), set(basic.given));
  });
}

}  // namespace pircheck
