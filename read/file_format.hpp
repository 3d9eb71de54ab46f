#pragma once

#include "base/text/source.hpp"

namespace pircheck {

enum class FileFormat { pir, latex, markdown, delimited };

// By the name's ending for .pir and .tex, and otherwise by the content. Throws InputError for an empty file.
FileFormat format_of(const Source& source);

// Throws InputError if the text is a table that has lost its columns.
void refuse_text_from_pdf(const Source& source);

}  // namespace pircheck
