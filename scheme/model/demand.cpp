#include "scheme/model/demand.hpp"

#include "base/echelon.hpp"

namespace pircheck {

namespace {

std::vector<MessageSum> items_of(const MessageSet& messages, const std::vector<MessageSum>& sums) {
  std::vector<MessageSum> items;
  for (const MessageId message : messages) items.push_back({{message, 1}});
  items.insert(items.end(), sums.begin(), sums.end());
  return items;
}

void sort_items(const std::vector<MessageSum>& items, MessageSet& messages, std::vector<MessageSum>& sums) {
  for (const MessageSum& item : items) item.size() == 1 ? messages.push_back(item[0].first) : sums.push_back(item);
  std::ranges::sort(messages);
  std::ranges::sort(sums);
}

}  // namespace

Demand Demand::of(const std::vector<MessageSum>& wanted, const std::vector<MessageSum>& known) {
  Demand demand;
  sort_items(wanted, demand.wanted, demand.wanted_sums);
  sort_items(known, demand.known, demand.known_sums);
  return demand;
}

std::vector<MessageSum> Demand::wanted_items() const { return items_of(wanted, wanted_sums); }
std::vector<MessageSum> Demand::known_items() const { return items_of(known, known_sums); }

bool Demand::is_independent(Field field) const {
  std::map<MessageId, Column> columns;
  FlatRows<Entry> rows;
  for (const auto& items : {wanted_items(), known_items()}) {
    for (const MessageSum& item : items) {
      for (const auto& [message, factor] : item)
        rows.push({columns.emplace(message, columns.size()).first->second, factor});
      rows.end_row();
    }
  }
  Echelon echelon;
  echelon.reset(field, columns.size());
  for (std::size_t row = 0; row < rows.size(); ++row) echelon.insert(rows[row]);
  return echelon.rank() == rows.size();
}

std::vector<Term> row_at(const MessageSum& sum, Position position) {
  std::vector<Term> row;
  for (const auto& [message, factor] : sum) row.push_back({{message, position}, Coefficient(factor)});
  return row;
}

}  // namespace pircheck
