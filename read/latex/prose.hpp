// The running text of a manuscript. It is cut at tables, so its groups need not match.
#pragma once

#include "read/tables/document.hpp"

namespace pircheck::latex {

// As plain text, with its footnotes at the end. LaTeX that does not parse stays as it is, so that no word is lost.
Fragment words_of(const Source& source, const Fragment& latex);

// Those that say anything.
std::vector<tables::Paragraph> paragraphs_in(const Source& source, const Fragment& latex);

// The arguments of the commands whose names end so, as "ref" or "label".
std::vector<std::string> keys_after(std::string_view ending, const Fragment& latex);

// The place of a row that names databases, which is then in an environment that is not read.
std::optional<Offset> header_without_table(const Fragment& latex);

}  // namespace pircheck::latex
