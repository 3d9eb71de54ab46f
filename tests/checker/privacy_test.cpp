#include "checker/privacy/privacy.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "support/catch.hpp"
#include "support/reference.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

namespace {

PrivacyResult privacy_by(PrivacyMethod method, const Scheme& scheme) { return check_privacy(scheme, {method}); }

void check_witness(const Scheme& scheme, const PrivacyWitness& witness) {
  PlainQuery query(witness.group.size());
  for (std::size_t member = 0; member < query.size(); ++member) {
    for (std::size_t row = witness.query.starts[member]; row < witness.query.starts[member + 1]; ++row) {
      query[member].emplace_back(witness.query.rows[row].begin(), witness.query.rows[row].end());
    }
    if (scheme.order == Order::sorted) std::sort(query[member].begin(), query[member].end());
  }
  CHECK(witness.replayed);
  CHECK(witness.probabilities[0] > witness.probabilities[1]);
  for (const std::size_t side : {0U, 1U})
    CHECK(plain_distribution(scheme, witness.wants[side], witness.group)[query] == witness.probabilities[side]);
}

// DB1 gets h·W, and DB2 the same with `change` added for the wanted message.
Scheme random_vector(std::size_t messages, const std::string& change) {
  const auto terms =
      spell_each(MessageCount(messages), [](MessageId message) { return fmt::format("h{0}*W{0}", message.number()); });
  std::string text =
      "random " +
      join(spell_each(MessageCount(messages), [](MessageId message) { return fmt::format("h{}", message.number()); }),
           " ");
  for (const MessageId want : MessageCount(messages)) {
    text += fmt::format("\nwant {0}\nDB1: {1}\nDB2: {1} + {2}*W{0}", want.number(), join(terms, "+"),
                        fmt::format(fmt::runtime(change), want.number()));
  }
  return read_text(text);
}

}  // namespace

TEST_CASE("symmetry and the walk give the plain distance, and witnesses with the plain probabilities") {
  std::map<Rational, std::size_t> seen;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    const std::string text = random_scheme_text(seed);
    CAPTURE(seed, text);
    const Scheme scheme = read_text(text);
    const Rational distance = plain_distance(scheme);
    ++seen[distance];
    for (const PrivacyMethod method : {PrivacyMethod::symmetry, PrivacyMethod::walk}) {
      const PrivacyResult result = privacy_by(method, scheme);
      CHECK(result.verdict == pass_if(distance == 0));
      CHECK(result.distance == distance);
      REQUIRE(result.witness.has_value() == (distance != 0));
      if (result.witness) check_witness(scheme, *result.witness);
      if (result.permuting_mends) CHECK(plain_distance(read_text(text, overriding({"randomize permute"}))) == 0);
    }
  }
  CHECK(seen[0] > 50);
  CHECK(seen[1] > 30);
  CHECK(seen.size() > 6);
}

TEST_CASE("regular graphs that counting cannot tell apart are compared exactly") {
  Seeded dice(7);
  std::map<Verdict, std::size_t> seen;
  for (int trial = 0; trial < 40; ++trial) {
    // Two perfect matchings between the symbols of a and b, or of a and itself.
    const auto rows = [&, other = trial % 2 == 0 ? 'b' : 'a'] {
      std::vector<std::string> sums;
      for (int matching = 0; matching < 2; ++matching) {
        std::vector<std::size_t> partner{1, 2, 3, 4};
        for (std::size_t at = 0; at < partner.size(); ++at) std::swap(partner[at], partner[dice.below(at + 1)]);
        for (std::size_t at = 0; at < partner.size(); ++at)
          sums.push_back(fmt::format("a{}+{}{}", at + 1, other, partner[at]));
      }
      return join(sums, ", ");
    };
    const std::string text = "messages 2\nrandomize permute\nwant a\nDB1: " + rows();
    const Scheme scheme = read_text(text + "\nwant b\nDB1: " + rows());
    const PrivacyResult result = privacy_by(PrivacyMethod::symmetry, scheme);
    CHECK(result.distance == privacy_by(PrivacyMethod::walk, scheme).distance);
    ++seen[result.verdict];
  }
  CHECK(seen[Verdict::pass] > 3);
  CHECK(seen[Verdict::fail] > 3);
}

TEST_CASE("the paper's scheme needs its permutations, and no collusion") {
  const PrivacyResult fixed = check_privacy(algorithm_1(3, 3, overriding({"randomize none"})), {});
  CHECK(fixed.distance == 1);
  CHECK(fixed.permuting_mends);
  const PrivacyResult pooled = check_privacy(algorithm_1(3, 2, overriding({"collude 2"})), {});
  CHECK(pooled.leaking.size() == 3);
  CHECK(!pooled.permuting_mends);
  check_holds(pooled.witness.value().reason, "is asked for twice");
}

TEST_CASE("2^64 random values are compared as subspaces") {
  const Scheme right = random_vector(64, "1");
  CHECK(check_privacy(right, {}).verdict == Verdict::pass);
  // Adding h_k cancels the wanted entry, so DB2 sees a zero there: half of the other want's queries have one too.
  const PrivacyResult wrong = check_privacy(random_vector(64, "h{}"), {});
  CHECK(wrong.distance == fraction(1, 2));
  CHECK(wrong.witness.value().probabilities[0] == 1 / Rational(2).pow(63));
  CHECK(check_privacy(random_vector(64, "h{}*h1"), {}).verdict == Verdict::unknown);
}

TEST_CASE("a time limit gives unknown") {
  const PrivacyResult result = check_privacy(algorithm_1(2, 2), {}, Deadline(-1));
  CHECK(result.verdict == Verdict::unknown);
  CHECK(result.note == Deadline::reason);
}

}  // namespace pircheck::testing
