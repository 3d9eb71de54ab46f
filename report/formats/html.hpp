// One self-contained page with the verdicts and the query tables.
#pragma once

#include "report/describe.hpp"

namespace pircheck {

std::string html_section(const Reading& reading, const Description& description);
std::string html_section(const Description& notes);
// With any markup after the verdicts.
std::string html_section(const Description& description, const std::string& body);
std::string html_tables(const Scheme& scheme);
// `contents` is "3 schemes".
std::string html_document(Verdict verdict, const std::string& contents, const std::vector<std::string>& sections);

}  // namespace pircheck
