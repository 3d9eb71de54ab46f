// Schemes for tests: written out, built in, or drawn from a seed.
#pragma once

#include <random>

#include "scheme/builtin/builtin.hpp"
#include "scheme/write/write_scheme.hpp"

namespace pircheck::testing {

// The same numbers on every platform, which the standard's distributions do not promise.
class Seeded {
 public:
  explicit Seeded(std::uint32_t seed) : generator_(seed) {}
  std::size_t below(std::size_t bound) { return generator_() % bound; }
  bool one_in(std::size_t odds) { return below(odds) == 0; }

 private:
  std::mt19937 generator_;
};

// From lines such as "randomize permute".
Overrides overriding(const std::vector<std::string>& lines);

Scheme read_text(const std::string& text, const Overrides& overrides = {});
std::string written(const Scheme& scheme, SchemeFormat format = SchemeFormat::pir);
Scheme algorithm_1(std::size_t databases, std::size_t messages, const Overrides& overrides = {});

// Small enough for the plain references. Each want's queries are the first want's, relabelled, reordered and now
// and then damaged, so that private, leaking, decodable and undecodable schemes are all common.
std::string random_scheme_text(std::uint32_t seed);

}  // namespace pircheck::testing
