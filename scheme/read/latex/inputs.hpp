// \input and its relatives.
#pragma once

#include "scheme/read/latex/cursor.hpp"

namespace pircheck::latex {

// After one of these commands: reads its arguments and gives the name of the file. Nothing for another command.
std::optional<std::string> input_name(std::string_view command, Cursor& cursor);

// Adds the file to the source. It is looked for beside the main file, and then beside the one that names it. Throws
// InputError if it cannot be read, or is already being read.
Passage include_input(Source& source, const std::string& name, Offset place);

}  // namespace pircheck::latex
