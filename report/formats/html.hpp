// One self-contained page with the verdicts and the query tables.
#pragma once

#include "report/describe.hpp"

namespace pircheck {

std::string html_section(const Scheme& scheme, const Description& description);
std::string html_section(const Description& notes);
std::string html_document(Verdict verdict, std::size_t schemes, const std::vector<std::string>& sections);

}  // namespace pircheck
