#include "support/reference.hpp"

#include <bit>

namespace pircheck::testing {

namespace {

using Images = std::vector<std::vector<Position>>;  // by message

std::vector<Position> identity(Length length) {
  std::vector<Position> image;
  for (const Position position : length) image.push_back(position);
  return image;
}

std::vector<RandomValues> all_values(const Scheme& scheme) {
  std::vector<RandomValues> all(1);
  while (all[0].size() < scheme.random_names.size()) {
    std::vector<RandomValues> longer;
    for (const RandomValues& values : all) {
      for (Element value = 0; value < scheme.field.size(); ++value) longer.emplace_back(values).push_back(value);
    }
    all = longer;
  }
  return all;
}

PlainQuery received(const Scheme& scheme, CaseId id, const Group& group, const RandomValues& values,
                    const Images& images) {
  PlainQuery query;
  for (const DatabaseId database : group) {
    auto& rows = query.emplace_back();
    for (const RowId row : scheme.query(id, database)) {
      auto& terms = rows.emplace_back();
      for (const auto [symbol, coefficient] : scheme.row(row)) {
        const Element value = scheme.evaluate(coefficient, values);
        if (value != 0)
          terms.push_back(
              {{symbol.message, images[symbol.message.index()][symbol.position.index()]}, Coefficient(value)});
      }
      std::sort(terms.begin(), terms.end());
    }
    if (scheme.order == Order::sorted) std::sort(rows.begin(), rows.end());
  }
  return query;
}

bool next_images(Images& images) {
  return std::ranges::any_of(images, [](auto& image) { return std::next_permutation(image.begin(), image.end()); });
}

using Part = std::vector<std::set<std::pair<Position, Coefficient>>>;  // one message's terms, row by row

Part part_of(const Scheme& scheme, RowRange rows, MessageId message) {
  Part part;
  for (const RowId row : rows) {
    part.emplace_back();
    for (const Term& term : scheme.row(row)) {
      if (term.symbol.message == message) part.back().emplace(term.symbol.position, term.coefficient);
    }
  }
  return part;
}

std::vector<Position> seen_in(const Part& part) {
  std::set<Position> seen;
  for (const auto& row : part) {
    for (const auto& term : row) seen.insert(term.first);
  }
  return {seen.begin(), seen.end()};
}

bool some_renaming_matches(const Part& from, const Part& to) {
  const std::vector<Position> sources = seen_in(from);
  std::vector<Position> targets = seen_in(to);
  if (sources.size() != targets.size()) return false;
  do {
    Part renamed(from.size());
    for (std::size_t row = 0; row < from.size(); ++row) {
      for (const auto& [position, coefficient] : from[row])
        renamed[row].emplace(targets.begin()[std::ranges::find(sources, position) - sources.begin()], coefficient);
    }
    if (renamed == to) return true;
  } while (std::next_permutation(targets.begin(), targets.end()));
  return false;
}

}  // namespace

std::size_t rank_of(Matrix rows, std::uint64_t prime) {
  std::size_t rank = 0;
  for (; !rows.empty(); rows.pop_back()) {
    const auto& last = rows.back();
    const auto pivot =
        static_cast<std::size_t>(std::ranges::find_if(last, [](auto value) { return value != 0; }) - last.begin());
    if (pivot == last.size()) continue;
    ++rank;
    for (auto& row : std::span(rows).first(rows.size() - 1)) {
      const std::uint64_t factor = row[pivot];
      for (std::size_t column = 0; factor != 0 && column < row.size(); ++column)
        row[column] = (row[column] * last[pivot] + (prime - factor) * last[column]) % prime;
    }
  }
  return rank;
}

std::map<PlainQuery, Rational> plain_distribution(const Scheme& scheme, DemandId want, const Group& group) {
  std::map<PlainQuery, Rational> distribution;
  for (const CaseId id : scheme.case_ids()) {
    if (scheme.at(id).want != want) continue;
    std::map<PlainQuery, std::size_t> counts;
    std::size_t outcomes = 0;
    for (const RandomValues& values : all_values(scheme)) {
      Images images(scheme.messages.size(), identity(scheme.length));
      do {
        ++counts[received(scheme, id, group, values, images)];
        ++outcomes;
      } while (scheme.randomize == Randomize::permute && next_images(images));
    }
    for (const auto& [query, count] : counts) distribution[query] += scheme.at(id).probability * count / outcomes;
  }
  return distribution;
}

Rational plain_distance(const Scheme& scheme) {
  Rational largest;
  for (unsigned members = 1; members < 1U << scheme.databases.size(); ++members) {
    if (std::popcount(members) > static_cast<int>(scheme.collude.size())) continue;
    Group group;
    for (const DatabaseId database : scheme.databases) {
      if ((members >> database.index() & 1U) != 0) group.push_back(database);
    }
    std::vector<std::map<PlainQuery, Rational>> earlier;
    for (const DemandId want : scheme.demand_ids()) {
      const auto distribution = plain_distribution(scheme, want, group);
      for (auto& other : earlier) {
        Rational overlap;
        for (const auto& [query, probability] : distribution) overlap += std::min(probability, other[query]);
        largest = std::max(largest, 1 - overlap);
      }
      earlier.push_back(distribution);
    }
  }
  return largest;
}

bool plain_private_by_renaming(const Scheme& scheme) {
  for (const CaseId id : scheme.case_ids()) {
    for (const DatabaseId database : scheme.databases) {
      for (const MessageId message : scheme.messages) {
        if (!some_renaming_matches(part_of(scheme, scheme.query(id, database), message),
                                   part_of(scheme, scheme.query(CaseId(0), database), message)))
          return false;
      }
    }
  }
  return true;
}

bool plain_decodable(const Scheme& scheme) {
  for (const CaseId id : scheme.case_ids()) {
    for (const RandomValues& values : all_values(scheme)) {
      Matrix rows;
      for (const RowId row : scheme.rows_of(id)) {
        rows.emplace_back(scheme.symbol_count());
        for (const Term& term : scheme.row(row))
          rows.back()[scheme.flat_index(term.symbol)] = scheme.evaluate(term.coefficient, values);
      }
      const std::size_t rank = rank_of(rows, scheme.field.size());
      for (const Position position : scheme.length)
        rows.emplace_back(scheme.symbol_count())[scheme.flat_index({wanted_in(scheme.at(id).want), position})] = 1;
      if (rank_of(rows, scheme.field.size()) != rank) return false;
    }
  }
  return true;
}

Rational plain_download(const Scheme& scheme) {
  std::vector<Rational> by_want(scheme.messages.size());
  for (const CaseId id : scheme.case_ids())
    by_want[scheme.at(id).want.index()] += scheme.at(id).probability * scheme.rows_of(id).size();
  return std::ranges::max(by_want);
}

std::map<std::vector<Position>, std::uint64_t> plain_walk(const PlacementJob& job, MessageId want, std::uint64_t most) {
  const std::vector<Position>& slots = job.slots[want.index()];
  const std::set<Position> seen(slots.begin(), slots.end());
  std::vector<std::ptrdiff_t> ranks(slots.size());
  std::ranges::transform(slots, ranks.begin(),
                         [&](Position symbol) { return std::distance(seen.begin(), seen.find(symbol)); });
  std::map<std::vector<Position>, std::uint64_t> counts;
  std::vector<Position> image = identity(job.length);
  std::vector<Position> key(slots.size());
  do {
    std::ranges::transform(ranks, key.begin(), [&](std::ptrdiff_t rank) { return image.begin()[rank]; });
    ++counts[key];
    std::reverse(image.begin() + std::ssize(seen), image.end());  // skips the orders of the symbols not seen
  } while (--most > 0 && std::next_permutation(image.begin(), image.end()));
  return counts;
}

}  // namespace pircheck::testing
