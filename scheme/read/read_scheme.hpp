#pragma once

#include <set>

#include "scheme/model/scheme.hpp"
#include "scheme/read/source.hpp"

namespace pircheck {

struct Reading {
  Scheme scheme;
  std::set<std::string> declared;  // the keywords that the file or an override gave; the rest were assumed
  std::vector<std::string> notes;  // other assumptions
};

// A .pir file or LaTeX tables, told apart by the name's ending or else by the content. Throws InputError.
Reading read_scheme(const Source& source, const Overrides& overrides = {});

}  // namespace pircheck
