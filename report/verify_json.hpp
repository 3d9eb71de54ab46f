// verify's JSON. docs/reference.md lists the keys.
#pragma once

#include "report/omissions.hpp"

namespace pircheck {

Json lines_json(const Lines& lines);
Json omissions_json(const std::vector<Omission>& omissions);
Json doubt_json(const Doubt& doubt);

// One entry of the results, and the document that holds them.
std::string result_json(const Subject& subject, const Verification& verification);
std::string verify_json(Verdict verdict, const std::vector<std::string>& results, const Omissions& omissions);

}  // namespace pircheck
