// The values of flags. Each function throws InputError with the mend.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pircheck::cli {

using Path = std::string;

struct Flag {
  std::string name;
  std::string value;

  [[noreturn]] void fail(std::string_view cause) const;
  // At least 1. Powers of ten may be written 1e12.
  [[nodiscard]] std::uint64_t count(std::uint64_t most) const;
  // "3", "2..5", "2,4" or a mixture.
  [[nodiscard]] std::vector<std::size_t> counts(std::size_t most) const;
  // The value's place in the list, which is separated by '|'.
  [[nodiscard]] std::size_t choice(std::string_view choices) const;
  [[nodiscard]] double seconds() const;
};

}  // namespace pircheck::cli
