#include "retrieval/crypto.hpp"

#include <sodium.h>

namespace pircheck {

namespace {

void start_sodium() {
  static const bool started = sodium_init() >= 0;
  ensure(started, "libsodium does not start");
}

}  // namespace

Hasher::Hasher() : state_(std::make_shared<crypto_generichash_blake2b_state>()) {
  start_sodium();
  crypto_generichash_blake2b_init(state_.get(), nullptr, 0, digest_bytes);
}

void Hasher::add(std::string_view bytes) {
  crypto_generichash_blake2b_update(state_.get(), reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
}

Digest Hasher::finish() {
  Digest digest(digest_bytes, '\0');
  ensure(crypto_generichash_blake2b_final(state_.get(), reinterpret_cast<unsigned char*>(digest.data()),
                                          digest_bytes) == 0,
         "a hash was finished twice");
  return digest;
}

Digest digest_of(std::string_view bytes) {
  Hasher hasher;
  hasher.add(bytes);
  return hasher.finish();
}

Dice unbiased_dice(std::function<std::uint32_t()> word) {
  return [word = std::move(word)](std::uint32_t sides) {
    const std::uint32_t surplus = (0U - sides) % sides;  // 2^32 mod sides
    while (true) {
      if (const std::uint32_t value = word(); value >= surplus) return value % sides;
    }
  };
}

Randomness system_randomness() {
  start_sodium();
  // A system call for each roll would take most of a large query's time. Copies of the dice share the pool.
  const auto word = [pool = std::make_shared<std::vector<std::uint32_t>>()] {
    if (pool->empty()) {
      pool->resize(1'024);
      randombytes_buf(pool->data(), pool->size() * sizeof(std::uint32_t));
    }
    const std::uint32_t value = pool->back();
    pool->pop_back();
    return value;
  };
  const auto bytes = [](std::size_t size) {
    std::string drawn(size, '\0');
    randombytes_buf(drawn.data(), size);
    return drawn;
  };
  return {unbiased_dice(word), bytes};
}

}  // namespace pircheck
