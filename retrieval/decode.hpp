// The user's side again: from the state and the answers to the file.
#pragma once

#include "retrieval/formats.hpp"

namespace pircheck {

struct AnswerSource {
  std::string name;
  std::function<std::optional<std::string>()> next;  // pieces of any size, and nothing at the end
};

struct Decoded {
  ByteCount file_bytes = 0;
  ByteCount message_bytes = 0;  // the longest file, framed
  ByteCount downloaded = 0;
};

// Streams the file to `sink`. What it got is right only if this returns: any fault throws InputError.
Decoded decode_file(const State& state, std::vector<AnswerSource> answers,
                    const std::function<void(std::string_view)>& sink);

}  // namespace pircheck
