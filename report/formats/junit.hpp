// JUnit XML: a suite for each scheme and a case for each check. "unknown" is an error, so that no gate lets it through.
#pragma once

#include "report/describe.hpp"

namespace pircheck {

std::string junit_suite(const Description& description);
std::string junit_document(const std::vector<std::string>& suites);

}  // namespace pircheck
