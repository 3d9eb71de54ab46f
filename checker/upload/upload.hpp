// How many different queries each database can receive. The logarithm of that number is its upload.
#pragma once

#include "base/deadline.hpp"
#include "base/verdict.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

struct UploadResult {
  Verdict verdict = Verdict::unknown;  // pass also where there is no bound
  std::vector<Rational> queries;       // by database, up to the first that could not be counted
  std::optional<DatabaseId> past_bound;
  std::string note;
};

UploadResult check_upload(const Scheme& scheme, const Deadline& deadline = {});

// Whether that takes about as little time as reading the scheme.
bool upload_is_quick(const Scheme& scheme);

}  // namespace pircheck
