// Tells flags from values before CLI11 sees them. Left to itself it reads "[x]" as a list, takes the next word for the
// value of "--html=", takes a flag for a value, and stops at a "--" that follows a file.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace pircheck::cli {

enum class FlagKind { unknown, plain, with_value };

// A command's words, with a mark before each value and file that keeps CLI11 from interpreting it. Throws InputError
// for a value that is empty or missing.
std::vector<std::string> mark_values(const std::vector<std::string>& words,
                                     const std::function<FlagKind(const std::string&)>& kind_of);

// A marked value as it was typed.
std::string unmarked(const std::string& value);
// One of CLI11's messages, which may quote marked values.
std::string without_marks(std::string message);

}  // namespace pircheck::cli
