// The constructions that pircheck knows.
#pragma once

#include <functional>
#include <string_view>

#include "base/deadline.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

// Returns a uniform number below its argument.
using Dice = std::function<std::uint32_t(std::uint32_t)>;

struct Size {
  DatabaseCount databases;
  MessageCount messages;
};

// The size of one case, or an upper bound on it.
struct CaseSize {
  Rational length;
  Rational rows;
  Rational terms;
  Rational cases_per_want;
};

struct Construction {
  std::string_view name;
  std::size_t fewest_databases;
  Randomize randomize;
  bool claims_lemmas;  // structure and elimination are checked unasked
  // From N, K and the settings that the user gave.
  CaseSize (*size)(const Settings&);
  // Appends the N queries of one case; `dice` supplies the user's coin.
  void (*add_queries)(Scheme&, MessageId want, const Dice& dice);
  // Adds the settings that it needs beyond the basic ones, once its size is known to be within the limits.
  void (*complete)(Settings&, const Overrides&) = nullptr;
};

extern const Construction sun_jafar;
extern const Construction tian_sun_chen;
extern const Construction sun_jafar_colluding;
extern const Construction sun_jafar_symmetric;
extern const Construction banawan_ulukus;

std::vector<std::string> construction_names();

// Null if there is none of that name.
const Construction* find_construction(std::string_view name);

// The settings alone. Throws InputError, before allocating, if the whole scheme would pass a limit.
Settings settings_of(const Construction& construction, DatabaseCount databases, MessageCount messages,
                     const Overrides& overrides = {});

// Every case of every want. Throws Undecided if the deadline passes.
Scheme build(const Construction& construction, DatabaseCount databases, MessageCount messages,
             const Overrides& overrides = {}, const Deadline& deadline = {});

// A scheme of just one case, drawn for one want by the code that build() runs.
Scheme draw_case(const Construction& construction, DatabaseCount databases, MessageCount messages, MessageId want,
                 const Dice& dice);

// Runs `draw` once for every sequence of results that its dice can give, and then `done` with that sequence's
// probability.
void for_each_roll(const std::function<void(const Dice&)>& draw, const std::function<void(const Rational&)>& done);

}  // namespace pircheck
