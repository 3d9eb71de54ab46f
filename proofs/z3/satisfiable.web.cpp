#include "proofs/z3/satisfiable.hpp"

namespace pircheck {

std::optional<bool> is_satisfiable(const std::string& /*script*/, const Deadline& /*deadline*/) { return std::nullopt; }

}  // namespace pircheck
