// Asks Z3 for messages with every answer zero and a wanted symbol not zero.
#pragma once

#include <memory>

#include "checker/decodability/linear_system.hpp"

namespace z3 {
class context;
}

namespace pircheck {

// Not for use by two threads at once, as a Z3 context is not.
class Z3Query {
 public:
  Z3Query();
  Z3Query(const Z3Query&) = delete;
  Z3Query& operator=(const Z3Query&) = delete;
  ~Z3Query();

  // One query for the whole system. `effort` is in Z3's deterministic resource units; 0 is unlimited.
  // Throws Undecided if Z3 answers "unknown".
  Ambiguity ask(const LinearSystem& system, unsigned effort, const Deadline& deadline);

  // For systems that defeat Z3's search: elimination proposes a model, or a sum of answers for each wanted symbol,
  // and Z3 decides whether the proposal is right.
  Ambiguity ask_with_hints(const LinearSystem& system, unsigned effort, const Deadline& deadline);

 private:
  z3::context& context();
  std::unique_ptr<z3::context> context_;
};

}  // namespace pircheck
