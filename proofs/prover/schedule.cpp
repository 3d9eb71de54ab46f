#include "proofs/prover/schedule.hpp"

#include <cmath>

namespace pircheck {

namespace {

constexpr std::size_t most_episodes = 60;
// The program with every set costs the cube of its size. At this many times a family's room it takes an episode's time.
constexpr double size_of_an_episode = 7.5;

}  // namespace

Schedule::Steps Schedule::after(const Outcome& round) {
  if (options_.only_proofs) return {{}, !round.rose || round.episode_ends, {}};
  // That program gets as much time as the episodes have had.
  const auto affordable = static_cast<std::size_t>(size_of_an_episode * static_cast<double>(options_.first_room) *
                                                   std::cbrt(round.episodes));
  Steps steps{{}, !options_.patient || round.episodes == most_episodes, {}};
  if (!options_.patient || (!round.rose && !restricted_) ||
      (round.episode_ends && std::has_single_bit(round.episodes))) {
    steps.restrict_to = std::max(affordable, options_.most_at_once);
    restricted_ = true;
  }
  if (round.episode_ends) steps.every_set_up_to = std::min(affordable, options_.most_unknowns);
  return steps;
}

}  // namespace pircheck
