// Only the files that write JSON include this.
#pragma once

#include "base/verdict.hpp"
#include "report/words/json_values.hpp"

namespace pircheck {

inline std::string document(std::optional<Verdict> verdict, const Json& body) {
  Json whole{{"format", report_format}};
  if (verdict) whole["verdict"] = name_of(*verdict);
  whole.update(body);
  return dumped(whole, 1) + "\n";
}

}  // namespace pircheck
