#include "checker/privacy/witness/mixings.hpp"

#include <set>

#include "checker/privacy/comparison/distribution.hpp"
#include "checker/support/eliminate.hpp"

namespace pircheck {

namespace {

using Rows = std::vector<std::vector<Term>>;

// Of the matrices side by side, each with a row for every row's part from every one of these messages.
std::size_t joint_rank(const Settings& settings, const std::set<MessageId>& messages,
                       std::initializer_list<const Rows*> sides) {
  std::map<std::pair<const Rows*, Position>, Column> columns;
  FlatRows<Entry> joined;
  for (const MessageId message : messages) {
    for (std::size_t row = 0; row < (*sides.begin())->size(); ++row) {
      for (const Rows* side : sides) {
        for (const Term& term : (*side)[row]) {
          if (term.symbol.message != message) continue;
          joined.push({columns.emplace(std::pair(side, term.symbol.position), columns.size()).first->second,
                       term.coefficient.constant()});
        }
      }
      joined.end_row();
    }
  }
  Echelon echelon;
  eliminate(settings.field, joined, static_cast<Column>(columns.size()), echelon, {});
  return echelon.rank();
}

// The messages that a row touches, and its noise.
std::set<Term> outline_of(const Settings& settings, const std::vector<Term>& row) {
  std::set<Term> outline;
  for (const Term& term : row)
    outline.insert(settings.is_noise(term.symbol.message) ? term : Term{{term.symbol.message, {}}, {}});
  return outline;
}

class MixingCounter {
 public:
  MixingCounter(const Settings& settings, const View& sent, const View& query)
      : settings_(settings), starts_(sent.starts), sent_(sent.rows.nested()), query_(query.rows.nested()) {}

  // Over the distinct orders of the query's rows from `row` on.
  Rational over_orders(std::size_t row) {
    constexpr std::size_t most_orders = 2'000'000;
    constexpr std::size_t deepest = 2'000;
    if (row == query_.size()) return in_this_order();
    if (++steps_ > most_orders || row > deepest) throw Undecided("the query has too many orders");
    Rational sum;
    std::set<std::vector<Term>> tried;
    for (std::size_t other = row; other < *std::ranges::upper_bound(starts_, row); ++other) {
      if (outline_of(settings_, query_[other]) != outline_of(settings_, sent_[row]) ||
          !tried.insert(query_[other]).second)
        continue;
      std::swap(query_[row], query_[other]);
      sum += over_orders(row + 1);
      std::swap(query_[row], query_[other]);
    }
    return sum;
  }

  Rational in_this_order() {
    std::map<MessageId, std::set<MessageId>> touched;  // by leader
    for (std::size_t row = 0; row < sent_.size(); ++row) {
      if (outline_of(settings_, query_[row]) != outline_of(settings_, sent_[row])) return 0;
      for (const Term& term : sent_[row]) touched[settings_.leader(term.symbol.message)].insert(term.symbol.message);
    }
    std::vector<std::pair<MessageId, std::size_t>> ranks;
    for (const auto& [leader, messages] : touched) {
      if (settings_.is_noise(leader)) continue;
      ranks.emplace_back(leader, joint_rank(settings_, messages, {&sent_, &query_}));
      if (joint_rank(settings_, messages, {&sent_}) != ranks.back().second ||
          joint_rank(settings_, messages, {&query_}) != ranks.back().second)
        return 0;
    }
    Rational frames = 1;
    for (const auto& [message, rank] : ranks) frames *= count_frames(settings_, message, rank);
    return 1 / frames;
  }

 private:
  const Settings& settings_;
  std::vector<std::size_t> starts_;
  Rows sent_;
  Rows query_;
  std::size_t steps_ = 0;
};

}  // namespace

Rational chance_of_mixing(const Settings& settings, const View& sent, const View& query) {
  if (sent.starts != query.starts) return 0;
  MixingCounter counter(settings, sent, query);
  return settings.order == Order::written ? counter.in_this_order() : counter.over_orders(0);
}

std::size_t rank_in(const Settings& settings, const View& view, const std::vector<std::size_t>& rows,
                    MessageId message) {
  Rows chosen;
  for (const std::size_t row : rows) chosen.emplace_back(view.rows[row].begin(), view.rows[row].end());
  return joint_rank(settings, {message}, {&chosen});
}

}  // namespace pircheck
