// The keyword lines of a scheme: databases, messages, length, field, and so on.
#pragma once

#include <map>

#include "scheme/model/scheme.hpp"
#include "scheme/read/source.hpp"

namespace pircheck {

constexpr std::string_view setting_keywords =
    "databases messages length field randomize randomise order collude random claim format";

struct Declarations {
  Settings settings;                    // counts that were not declared are 0
  std::map<std::string, Offset> given;  // by keyword
};

Declarations parse_declarations(const Source& source, const std::vector<Fragment>& lines);

// A positive fraction, decimal or percentage.
Rational parse_positive(const Source& source, const Fragment& text, std::string_view what);

}  // namespace pircheck
