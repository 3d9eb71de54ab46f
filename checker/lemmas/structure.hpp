// Lemma 1 of Sun and Jafar, as a property that any scheme may have. In every query:
//  1. every row is a k-sum, and each type of k-sum occurs (N−1)^(k−1) times;
//  2. no symbol occurs twice;
//  3. N^(K−1) symbols of each message occur;
//  4. there are N^(K−1) + (1 + N + … + N^(K−2)) rows.
#pragma once

#include <array>

#include "base/deadline.hpp"
#include "base/verdict.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

struct StructureFault {
  DemandId want;
  DatabaseId database;
  std::string reason;
};

struct StructureResult {
  Verdict verdict = Verdict::unknown;
  std::size_t queries = 0;
  std::array<std::optional<StructureFault>, 4> faults;  // the first for each part
  std::string note;
};

StructureResult check_structure(const Scheme& scheme, const Deadline& deadline = {});

}  // namespace pircheck
