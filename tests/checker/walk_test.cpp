#include "checker/privacy/privacy.hpp"
#include "checker/privacy/walk/by_message.hpp"
#include "support/catch.hpp"
#include "support/reference.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

namespace {

WalkResult walked(Depth depth, const Scheme& scheme, const WalkOptions& options = {}) {
  return walk_at(depth, scheme, groups_of(scheme.databases, scheme.collude), options, {});
}

Tally plain_tally(const PlacementJob& job) {
  std::vector<std::map<std::vector<Position>, std::uint64_t>> counts;
  for (const MessageId want : MessageCount(job.wants())) counts.push_back(plain_walk(job, want));
  Tally tally;
  for (const auto& first : counts) {
    for (const auto& second : counts) {
      tally.push_back(static_cast<std::uint64_t>(
          std::ranges::count_if(first, [&](const auto& entry) { return second.contains(entry.first); })));
    }
  }
  return tally;
}

}  // namespace

TEST_CASE("each depth visits the outcomes that it should") {
  const WalkCoverage whole = walked(Depth::permutations, algorithm_1(2, 2)).coverage;
  CHECK(whole.each == 576);
  CHECK(whole.visited == 2'304);
  CHECK(whole.probability == fraction(1, 144));
  CHECK(walked(Depth::placements, algorithm_1(2, 2)).coverage.visited == 576);
  CHECK(walked(Depth::by_message, algorithm_1(2, 3)).coverage.visited == 30'240);
  CHECK(count_outcomes(algorithm_1(3, 2), CaseId(0), {DatabaseId(0)}, Depth::placements) == 254'016);
  CHECK(placement_jobs(algorithm_1(2, 4), {DatabaseId(0)})[0].placements(MessageId(0)) == 518'918'400);
}

TEST_CASE("the depths agree wherever they apply") {
  std::size_t factoring = 0;
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Scheme scheme = read_text(random_scheme_text(seed), overriding({"randomize permute", "order written"}));
    for (const Group& group : groups_of(scheme.databases, scheme.collude)) {
      const bool factors = factors_by_message(scheme, group);
      if (!factors && seed >= 60) continue;
      const auto distance = [&](Depth depth) { return walk_at(depth, scheme, {group}, {}).gaps[0].distance; };
      CHECK(distance(Depth::placements) == distance(Depth::permutations));
      if (factors) CHECK(distance(Depth::by_message) == distance(Depth::permutations));
      if (factors) ++factoring;
    }
  }
  CHECK(factoring > 20);
}

TEST_CASE("the packed tables count what next_permutation into a map counts") {
  Seeded dice(3);
  // Each length takes another path: one vector a row, two, or more with shorter endings.
  for (const auto& [length, most_slots] : {std::pair(1U, 3U), {5, 6}, {16, 3}, {17, 3}, {32, 2}, {33, 2}, {130, 1}}) {
    for (std::size_t slots = 0; slots <= most_slots; ++slots) {
      PlacementJob job{Length(length), std::vector<std::vector<Position>>(4)};
      for (std::size_t slot = 0; slot < slots; ++slot) {
        job.slots[0].emplace_back(slot % length);
        job.slots[1].emplace_back(length - 1 - slot % length);
        for (const std::size_t want : {2U, 3U}) job.slots[want].emplace_back(dice.below(std::min(length, 3U)));
      }
      CAPTURE(length, slots);
      CHECK(walk_units(job, 0, job.units(), {}) == plain_tally(job));
    }
  }
}

TEST_CASE("units of work add up to the whole") {
  PlacementJob job{Length(14), std::vector<std::vector<Position>>(2)};
  for (const Position position : Length(7)) {
    job.slots[0].push_back(position);
    job.slots[1].emplace_back(position.index() % 6);
  }
  REQUIRE(job.units() > 5);
  Tally sum = walk_units(job, 0, 5, {});
  add_to(sum, walk_units(job, 5, job.units(), {}));
  CHECK(sum == Tally{17'297'280, 0, 0, 2'162'160});
}

TEST_CASE("a query does not factor by message unless its shape is fixed") {
  const auto factors = [](const std::string& rest) {
    return factors_by_message(read_text("randomize permute\n" + rest), {DatabaseId(0)});
  };
  CHECK(factors("order written\nwant a\nDB1: a1, a2+b1\nwant b\nDB1: a1, a1+b2"));
  CHECK(!factors("order sorted\nwant a\nDB1: a1, a2+b1\nwant b\nDB1: a1, a1+b2"));
  CHECK(!factors("order written\nwant a\nDB1: a1, a2+b1\nwant b\nDB1: b1, a1+b2"));
  CHECK(!factors("order written\nwant a\nDB1: a1+a2, b1\nwant b\nDB1: a1+a2, b1"));
}

TEST_CASE("lost work is an error, never a pass") {
  WalkOptions options;
  options.run_placements = [](const std::vector<PlacementJob>& jobs, const Deadline& deadline) {
    std::vector<Tally> tallies = walk_all(jobs, deadline);
    for (std::uint64_t& count : tallies.back()) --count;
    return tallies;
  };
  check_holds(error_of<InternalError>([&] { walked(Depth::by_message, algorithm_1(2, 3), options); }),
              "lost or repeated placements");
}

TEST_CASE("a walk out of reach is unknown, with its size") {
  const PrivacyResult result = check_privacy(algorithm_1(3, 3), {PrivacyMethod::walk});
  CHECK(result.verdict == Verdict::unknown);
  check_holds(result.note, "1,700,755,056,000 a message");
}

}  // namespace pircheck::testing
