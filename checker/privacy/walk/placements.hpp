// The deepest walk: every placement of one message's symbols, for each want.
//
// A query has slots where symbols of the message stand. A placement sends the distinct symbols to distinct
// positions, and its key is the list of positions that then fill the slots.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "base/deadline.hpp"
#include "base/rational.hpp"
#include "scheme/model/ids.hpp"

namespace pircheck {

constexpr std::size_t most_walked_wants = 64;
constexpr std::size_t most_walked_slots = 1'024;

struct PlacementJob {
  Length length;
  std::vector<std::vector<Position>> slots;  // by want: the symbol in each slot, equally many for all

  [[nodiscard]] std::size_t wants() const { return slots.size(); }
  [[nodiscard]] Rational placements(MessageId want) const;
  [[nodiscard]] Rational outcomes() const;  // over all wants
  // The work comes in independent units, each the keys with one beginning.
  [[nodiscard]] std::uint64_t units() const;
};

// Entry (i, j), at i·wants + j, counts the keys that wants i and j both give. So (i, i) counts want i's placements.
using Tally = std::vector<std::uint64_t>;

void add_to(Tally& sum, const Tally& part);

// Walks units [first, past) on all threads.
Tally walk_units(const PlacementJob& job, std::uint64_t first, std::uint64_t past, const Deadline& deadline);

// Walks every job whole. The command line has one that adds progress, checkpoints and other machines.
using PlacementRunner = std::function<std::vector<Tally>(const std::vector<PlacementJob>&, const Deadline&)>;
std::vector<Tally> walk_all(const std::vector<PlacementJob>& jobs, const Deadline& deadline);

// How many of one want's placements give this key.
std::uint64_t count_key(const PlacementJob& job, MessageId want, const std::vector<Position>& key);

}  // namespace pircheck
