// Plain backtracking, one connected piece at a time. If the pieces of the two queries pair up, the count is that of
// the renamings of one query onto itself: alike pieces in any order, times each piece's own.
#include "checker/privacy/witness/matchings.hpp"

#include <set>

namespace pircheck {

namespace {

constexpr std::size_t most_steps = 30'000'000;
constexpr std::size_t largest_piece = 5'000;  // the search recurses once for each symbol

using Numbers = std::vector<std::size_t>;
using Links = std::vector<std::pair<std::size_t, Element>>;  // (symbol or row, coefficient)
using TaggedRow = std::pair<std::size_t, Links>;             // the tag says where the row may stand

[[noreturn]] void give_up() { throw Undecided("the query is too tangled for plain backtracking"); }

// Interchangeable symbols count as one. Symbols are numbered so that each shares a row with an earlier one.
struct Piece {
  std::vector<Numbers> traits;  // by symbol: what no renaming changes
  Numbers parent;               // by symbol: that earlier one
  std::vector<TaggedRow> rows;
  std::vector<Numbers> rows_with;  // by symbol
  std::map<TaggedRow, std::size_t> copies;
  Numbers twin_factors;
};

class Splitter {
 public:
  Splitter(const View& view, Order order) : symbols_in_(view.rows.size()), row_done_(view.rows.size()) {
    std::map<Symbol, Links> columns;
    for (std::size_t member = 0; member < view.members(); ++member) {
      for (std::size_t row = view.starts[member]; row < view.starts[member + 1]; ++row) {
        tags_.push_back(order == Order::written ? row : member);
        for (const Term& term : view.rows[row]) columns[term.symbol].emplace_back(row, term.coefficient.constant());
      }
    }
    std::map<std::pair<MessageId, Links>, std::size_t> twins;
    for (auto& [symbol, column] : columns) ++twins[{symbol.message, std::move(column)}];
    for (const auto& [kind, count] : twins) {
      for (const auto& [row, coefficient] : kind.second) symbols_in_[row].emplace_back(symbols_.size(), coefficient);
      symbols_.push_back({kind.first, count, kind.second, {}});
    }
  }

  std::vector<Piece> pieces() {
    std::vector<Piece> found;
    for (std::size_t symbol = 0; symbol < symbols_.size(); ++symbol) {
      if (!symbols_[symbol].local) found.push_back(piece_from(symbol));
    }
    return found;
  }

  [[nodiscard]] Numbers empty_rows() const {
    Numbers tags;
    for (std::size_t row = 0; row < tags_.size(); ++row) {
      if (symbols_in_[row].empty()) tags.push_back(tags_[row]);
    }
    return tags;
  }

 private:
  struct Twins {
    MessageId message;
    std::size_t count;
    Links column;
    std::optional<std::size_t> local;
  };

  [[nodiscard]] Numbers traits_of(const Twins& twins) const {
    std::multiset<std::tuple<std::size_t, std::size_t, std::size_t>> uses;
    for (const auto& [row, coefficient] : twins.column) uses.emplace(tags_[row], coefficient, symbols_in_[row].size());
    Numbers traits{twins.message.index(), twins.count};
    for (const auto& [tag, coefficient, size] : uses) traits.insert(traits.end(), {tag, coefficient, size});
    return traits;
  }

  Piece piece_from(std::size_t start) {
    Piece piece;
    Numbers queue;
    const auto reach = [&](std::size_t symbol, std::size_t parent) {
      Twins& twins = symbols_[symbol];
      if (!twins.local) {
        twins.local = queue.size();
        queue.push_back(symbol);
        piece.parent.push_back(parent);
        piece.traits.push_back(traits_of(twins));
        piece.rows_with.emplace_back();
        for (std::size_t factor = 2; factor <= twins.count; ++factor) piece.twin_factors.push_back(factor);
      }
      return *twins.local;
    };
    reach(start, 0);
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const auto& use : symbols_[queue[next]].column) {
        if (row_done_[use.first]) continue;
        row_done_[use.first] = true;
        TaggedRow row{tags_[use.first], {}};
        for (const auto& [symbol, coefficient] : symbols_in_[use.first])
          row.second.emplace_back(reach(symbol, next), coefficient);
        std::sort(row.second.begin(), row.second.end());
        for (const auto& link : row.second) piece.rows_with[link.first].push_back(piece.rows.size());
        ++piece.copies[row];
        piece.rows.push_back(std::move(row));
      }
    }
    return piece;
  }

  Numbers tags_;
  std::vector<Links> symbols_in_;
  std::vector<bool> row_done_;
  std::vector<Twins> symbols_;
};

class Search {
 public:
  Search(const Piece& from, const Piece& to, std::size_t& steps)
      : from_(from), to_(to), steps_(steps), taken_(to.traits.size()) {
    if (from.traits.size() > largest_piece) give_up();
  }

  bool completes() {
    if (image_.size() == from_.traits.size()) return true;
    const std::set<std::size_t> targets = candidates();
    return std::any_of(targets.begin(), targets.end(), [&](std::size_t target) { return completes_with(target); });
  }

  // For a piece against itself. By orbit and stabilizer: the places that each symbol can go, with those before fixed.
  Numbers self_matching_factors() {
    Numbers factors;
    for (std::size_t symbol = 0; symbol < from_.traits.size(); ++symbol) {
      std::size_t places = 0;
      for (const std::size_t target : candidates()) places += target == symbol || completes_with(target) ? 1U : 0U;
      if (places > 1) factors.push_back(places);
      image_.push_back(symbol);
      taken_[symbol] = true;
    }
    return factors;
  }

 private:
  void spend(std::size_t steps) {
    steps_ += steps;
    if (steps_ > most_steps) give_up();
  }

  std::set<std::size_t> candidates() {
    std::set<std::size_t> targets;
    const auto consider = [&](std::size_t target) {
      spend(1);
      if (!taken_[target] && to_.traits[target] == from_.traits[image_.size()]) targets.insert(target);
    };
    if (image_.empty()) {
      for (std::size_t target = 0; target < taken_.size(); ++target) consider(target);
    } else {
      for (const std::size_t row : to_.rows_with[image_[from_.parent[image_.size()]]]) {
        for (const auto& link : to_.rows[row].second) consider(link.first);
      }
    }
    return targets;
  }

  // Every row that the newest symbol finishes must be in the other piece, as often.
  bool finished_rows_match() {
    for (const std::size_t index : from_.rows_with[image_.size() - 1]) {
      const TaggedRow& row = from_.rows[index];
      if (row.second.back().first >= image_.size()) continue;
      spend(row.second.size());
      TaggedRow renamed = row;
      for (auto& link : renamed.second) link.first = image_[link.first];
      std::sort(renamed.second.begin(), renamed.second.end());
      const auto found = to_.copies.find(renamed);
      if (found == to_.copies.end() || found->second != from_.copies.at(row)) return false;
    }
    return true;
  }

  bool completes_with(std::size_t target) {
    image_.push_back(target);
    taken_[target] = true;
    const bool done = finished_rows_match() && completes();
    taken_[target] = false;
    image_.pop_back();
    return done;
  }

  const Piece& from_;
  const Piece& to_;
  std::size_t& steps_;
  Numbers image_;
  std::vector<bool> taken_;
};

struct Alike {
  const Piece* example;
  std::size_t in_from = 0;
  std::size_t in_to = 0;
};

}  // namespace

Rational count_matchings(const View& from, const View& to, Order order) {
  Splitter left(from, order);
  Splitter right(to, order);
  if (left.empty_rows() != right.empty_rows()) return 0;
  const std::vector<Piece> from_pieces = left.pieces();
  const std::vector<Piece> to_pieces = right.pieces();
  if (from_pieces.size() != to_pieces.size()) return 0;

  std::size_t steps = 0;
  std::map<std::pair<std::size_t, std::multiset<Numbers>>, std::vector<Alike>> shelves;
  const auto class_of = [&](const Piece& piece) -> Alike& {
    auto& shelf = shelves[{piece.rows.size(), {piece.traits.begin(), piece.traits.end()}}];
    for (Alike& alike : shelf) {
      if (Search(piece, *alike.example, steps).completes()) return alike;
    }
    return shelf.emplace_back(Alike{&piece});
  };
  for (const Piece& piece : from_pieces) ++class_of(piece).in_from;
  for (const Piece& piece : to_pieces) {
    Alike& alike = class_of(piece);
    if (++alike.in_to > alike.in_from) return 0;
  }

  Numbers factors;
  for (const auto& [traits, shelf] : shelves) {
    for (const Alike& alike : shelf) {
      const Piece& piece = *alike.example;
      const Numbers own = Search(piece, piece, steps).self_matching_factors();
      for (std::size_t copy = 1; copy <= alike.in_from; ++copy) {
        if (copy > 1) factors.push_back(copy);
        factors.insert(factors.end(), own.begin(), own.end());
        factors.insert(factors.end(), piece.twin_factors.begin(), piece.twin_factors.end());
      }
    }
  }
  return product_of(factors);
}

}  // namespace pircheck
