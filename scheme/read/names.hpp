// Names of messages and random elements, and the many ways to write a symbol.
#pragma once

#include <array>
#include <map>

#include "scheme/model/scheme.hpp"
#include "scheme/read/source.hpp"

namespace pircheck {

// Letters and up to two numbers: a3, a_3, a_{3}, W_{1,3}, w_1(3).
struct NameToken {
  std::string_view stem;
  std::array<std::size_t, 2> indices{};  // saturated
  std::size_t count = 0;
  std::size_t end = 0;  // in the fragment

  // As a declared name: the stem and its first number.
  [[nodiscard]] std::string name() const { return std::string(stem) + (count > 0 ? std::to_string(indices[0]) : ""); }
};

// Requires a letter at `at`. Stops before a subscript that is not numeric.
NameToken scan_name(const Fragment& text, std::size_t at);

struct Meaning {
  std::optional<RandomId> random;
  std::optional<MessageId> message;
  std::optional<std::size_t> number;  // of the symbol, from 1; absent for a bare name
};

class Names {
 public:
  explicit Names(const Settings& settings);

  // Neither a random element nor a message if the name is unknown.
  [[nodiscard]] Meaning resolve(const NameToken& token) const;

 private:
  [[nodiscard]] Meaning resolve_declared(std::string_view stem, const NameToken& token) const;

  struct Stem {
    Meaning plain;
    std::map<std::size_t, Meaning> numbered;
  };
  std::map<std::string, Stem, std::less<>> stems_;
  MessageCount messages_;
};

// "W12" gives "W".
inline std::string_view stem_of(std::string_view name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

}  // namespace pircheck
