// Shared by the files that write JSON, and by no header.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "base/rational.hpp"
#include "report/words/json.hpp"

namespace pircheck {

constexpr int report_format = 1;

inline Json json_of(const std::optional<Rational>& number) { return number ? Json(number->str()) : Json(); }

template <class Range, class Convert>
Json json_list(const Range& range, const Convert& convert) {
  Json list = Json::array();
  for (const auto& item : range) list.push_back(convert(item));
  return list;
}

template <class Ids>
Json numbers_of(const Ids& ids) {
  return json_list(ids, [](auto id) { return id.number(); });
}

// A file's name need not be UTF-8.
inline std::string dumped(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace pircheck
