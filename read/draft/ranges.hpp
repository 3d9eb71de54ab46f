#pragma once

#include "base/text/source.hpp"

namespace pircheck {

inline bool may_hold_range(std::string_view query) {
  return query.find(':') != std::string_view::npos || query.find("..") != std::string_view::npos;
}

// Writes out "a_{1:3}", "a_{5:6}+b_{3:4}", "a_1+b_1, ..., a_4+b_4" and "a_1 + ... + a_4". What it adds is taken from
// `budget`, in bytes. Throws InputError for dots or ranges that could mean more than one thing.
Fragment with_ranges_written_out(const Source& source, const Fragment& query, std::size_t& budget);

}  // namespace pircheck
