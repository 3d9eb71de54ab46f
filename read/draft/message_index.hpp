// In x_3^{[1]} the message is the second index, and in W_1^{(3)} the first. This tells which.
#pragma once

#include <functional>

#include "read/draft/message_names.hpp"

namespace pircheck {

// Requires a doubly indexed stem. `read_with` gives the scheme under one choice, or throws InputError. Throws
// InputError if both fit alike and custom does not decide.
MessageIndex choose_message_index(const Source& source, const Draft& draft, const StemCensus& census,
                                  const std::function<Scheme(MessageIndex)>& read_with, Account& account);

}  // namespace pircheck
