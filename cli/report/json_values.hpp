// Shared by the files that write JSON, and by no header.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "base/rational.hpp"

namespace pircheck::cli {

using Json = nlohmann::ordered_json;

constexpr int report_format = 1;

inline Json json_of(const std::optional<Rational>& number) { return number ? Json(number->str()) : Json(); }

template <class Range, class Convert>
Json json_list(const Range& range, const Convert& convert) {
  Json list = Json::array();
  for (const auto& item : range) list.push_back(convert(item));
  return list;
}

// A file's name need not be UTF-8.
inline std::string dumped(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace pircheck::cli
