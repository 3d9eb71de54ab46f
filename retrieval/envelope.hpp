// The frame of every binary file: the line "pircheck KIND 1", a body, and the digest of both.
#pragma once

#include "retrieval/crypto.hpp"

namespace pircheck {

constexpr std::size_t word_bytes = 8;

// Little-endian.
std::string word_of(std::uint64_t number);
std::uint64_t number_in(std::string_view word);

class EnvelopeWriter {
 public:
  explicit EnvelopeWriter(std::string_view kind);
  void number(std::uint64_t value);  // LEB128
  void bytes(std::string_view raw) { bytes_ += raw; }
  [[nodiscard]] std::string seal() const { return bytes_ + digest_of(bytes_); }

 private:
  std::string bytes_;
};

// Each member throws InputError, naming the file, if it is not what it should be.
class EnvelopeReader {
 public:
  struct Label {
    std::string_view kind;
    std::string file;
    std::string_view mend;  // for a damaged file
  };

  // `bytes` must outlive the reader.
  EnvelopeReader(Label label, std::string_view bytes);
  std::uint64_t number(std::uint64_t least, std::uint64_t most);
  std::string bytes(std::size_t size);
  void expect_end() const;
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  Label label_;
  std::string_view rest_;
};

}  // namespace pircheck
