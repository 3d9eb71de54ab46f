#include "checker/decodability/z3_query.hpp"

#include "base/methods.hpp"

namespace z3 {
class context {};
}  // namespace z3

namespace pircheck {

Z3Query::Z3Query() = default;
Z3Query::~Z3Query() = default;

Ambiguity Z3Query::ask(const LinearSystem& /*system*/, unsigned /*effort*/, const Deadline& /*deadline*/) {
  throw Undecided(lack_of_z3);
}

Ambiguity Z3Query::ask_with_hints(const LinearSystem& /*system*/, unsigned /*effort*/, const Deadline& /*deadline*/) {
  throw Undecided(lack_of_z3);
}

}  // namespace pircheck
