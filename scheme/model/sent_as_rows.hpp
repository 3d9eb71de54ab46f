// Privacy and the upload are about what is received. Written as rows, that is open to every method for rows.
#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

// Each query ends in one more row, and has no other if that determines them. It has a term for each entry, and one for
// which entries there are. Their symbols are further noise, which is never permuted or mixed.
class SentAsRows {
 public:
  enum class Rows { unless_determined, kept, dropped };
  // Requires that something is sent.
  explicit SentAsRows(const Scheme& scheme, Rows own = Rows::unless_determined);

  [[nodiscard]] const Scheme& scheme() const { return scheme_; }
  // From the last row of a query, with constant coefficients.
  [[nodiscard]] std::vector<SentValue> values_in(Row row) const;

 private:
  Scheme scheme_;
  std::size_t first_;  // of the further noise: the entries come first
  std::map<MessageId, std::vector<std::pair<EntryId, std::uint32_t>>> shapes_;  // each entry with its text
};

}  // namespace pircheck
