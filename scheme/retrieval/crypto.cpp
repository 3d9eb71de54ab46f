#include "scheme/retrieval/crypto.hpp"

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

Randomness system_randomness() {
  start_sodium();
  return {randombytes_uniform, [](std::size_t size) {
            std::string bytes(size, '\0');
            randombytes_buf(bytes.data(), size);
            return bytes;
          }};
}

}  // namespace pircheck
