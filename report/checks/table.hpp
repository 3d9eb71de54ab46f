// The table of checks. Each line names a file of this folder, which runs its check and puts the result into words and
// JSON. Checks run, and are reported, in this order.
#pragma once

#include "report/words/check.hpp"

#define PIRCHECK_FOR_EACH_CHECK(LINE) \
  LINE(privacy)                       \
  LINE(decodability)                  \
  LINE(database_privacy)              \
  LINE(eavesdropping)                 \
  LINE(security)                      \
  LINE(storage)                       \
  LINE(upload)                        \
  LINE(rate)                          \
  LINE(structure)                     \
  LINE(elimination)

namespace pircheck::checks {

#define PIRCHECK_DECLARE(name) extern const Check name;
PIRCHECK_FOR_EACH_CHECK(PIRCHECK_DECLARE)
#undef PIRCHECK_DECLARE

#define PIRCHECK_LIST(name) &(name),
inline constexpr std::array all{PIRCHECK_FOR_EACH_CHECK(PIRCHECK_LIST)};
#undef PIRCHECK_LIST

}  // namespace pircheck::checks
