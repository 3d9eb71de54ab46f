// Hashes and secure randomness, from libsodium.
#pragma once

#include <memory>

#include "scheme/builtin/builtin.hpp"

struct crypto_generichash_blake2b_state;

namespace pircheck {

constexpr std::size_t digest_bytes = 32;
using Digest = std::string;

// BLAKE2b-256.
class Hasher {
 public:
  Hasher();
  void add(std::string_view bytes);
  Digest finish();

 private:
  std::shared_ptr<crypto_generichash_blake2b_state> state_;
};

Digest digest_of(std::string_view bytes);

// All that a retrieval draws.
struct Randomness {
  Dice dice;
  std::function<std::string(std::size_t)> bytes;
};

// From uniform 32-bit words. The few words that would favour small results are drawn again.
Dice unbiased_dice(std::function<std::uint32_t()> word);

// The operating system's generator.
Randomness system_randomness();

}  // namespace pircheck
