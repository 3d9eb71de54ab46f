// The keyword lines of a scheme: databases, messages, length, field, and so on.
#pragma once

#include <map>

#include "scheme/model/scheme.hpp"
#include "scheme/read/draft/conventions.hpp"

namespace pircheck {

constexpr std::string_view setting_keywords =
    "databases messages length field randomize randomise order collude random claim format";

// The keyword of a setting or a convention that starts the line, in small letters; else empty.
std::string keyword_of(const Fragment& line);

struct Declarations {
  Settings settings;                    // counts that were not declared are 0
  std::map<std::string, Offset> given;  // by keyword
  bool messages_named = false;
  Conventions conventions;
};

Declarations parse_declarations(const Source& source, const std::vector<Fragment>& lines);

}  // namespace pircheck
