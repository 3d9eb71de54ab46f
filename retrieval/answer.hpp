// A database's side: the answer to one query, a stripe at a time.
#pragma once

#include "retrieval/stored_message.hpp"

namespace pircheck {

// Throws InputError for a malformed query, or for files that cannot be read or do not fit it.
class Answerer {
 public:
  Answerer(const NamedBytes& query, const std::vector<std::string>& paths);

  // The head, then each stripe's sums, then the digests of the files and of the answer; after that, nothing.
  std::optional<std::string> next();

 private:
  struct Use {
    Position position;
    RowId row;
  };

  std::string answer_stripe();

  Layout layout_;
  std::size_t rows_ = 0;
  FlatRows<Use> uses_;  // by message
  std::vector<StoredMessage> messages_;
  AnswerHead head_;
  ByteCount offset_ = 0;
  Hasher checksum_;
  enum class Stage { head, stripes, done } stage_ = Stage::head;
};

}  // namespace pircheck
