// Which messages a draft's cases want and know.
#pragma once

#include "read/draft/draft.hpp"
#include "read/draft/names.hpp"

namespace pircheck {

class WantReader {
 public:
  // The messages are named. Each function throws InputError.
  WantReader(const Source& source, const Draft& draft, const Settings& settings, bool from_zero)
      : source_(source), draft_(draft), settings_(settings), names_(settings), from_zero_(from_zero) {}

  [[nodiscard]] Demand demand_of(const Want& want) const;
  // The dimensions that the case's lines "mds b 6" give.
  [[nodiscard]] std::map<MessageId, std::size_t> codes(const DraftCase& entry) const;

 private:
  [[nodiscard]] MessageId message_of(const Want& want) const;
  [[nodiscard]] MessageSum item_of(const Want& want) const;

  const Source& source_;
  const Draft& draft_;
  const Settings& settings_;
  Names names_;
  bool from_zero_;
};

// "a", "1 2", "{a, b + 2c}" or "W_1 and W_2". Anything else stays in one piece, to be refused as a message's name.
std::vector<Want> listed_messages(const Fragment& text);

// "a b knowing c". Throws InputError.
Want want_in(const Source& source, const Fragment& text);

// The case, as yet without queries, of a line "want a b knowing c with 1/2". Throws InputError.
DraftCase case_opened_by(const Source& source, const Fragment& line);

}  // namespace pircheck
