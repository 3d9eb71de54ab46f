// Output paths that stand for an open file of the caller's, such as /dev/fd/3.
#pragma once

#include <optional>
#include <string>

namespace pircheck::cli {

// Call first. Notes which descriptors the caller passed, and plugs a closed standard one so that writing to it fails:
// the next file to be opened would otherwise take its number.
void note_inherited_descriptors();

// The descriptor that a path names, however it is spelt, or whose file standard output or error already writes to.
std::optional<int> descriptor_named(const std::string& path);

// Whether the caller passed this descriptor, open for writing.
bool is_inherited_for_writing(int descriptor);

}  // namespace pircheck::cli
