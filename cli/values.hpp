// The values of flags. Each function throws InputError with the mend.
#pragma once

#include "cli/arguments.hpp"
#include "scheme/builtin/builtin.hpp"

namespace pircheck::cli {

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

constexpr std::string_view check_names = "privacy|decodability|rate|structure|elimination";  // in the order of Check
std::string name_of(Check check);

struct Size {
  DatabaseCount databases;
  MessageCount messages;
};

// Every pair of -N and -K. `usage` shows how to give them.
std::vector<Size> sizes_of(const Arguments& arguments, std::string_view usage);
const Construction& construction_of(const Arguments& arguments);
void refuse_sizes_with_files(const Arguments& arguments);

// --want, by number or by name.
MessageId wanted_message(const std::string& want, const std::vector<std::string>& names);

}  // namespace pircheck::cli
