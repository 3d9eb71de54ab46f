#pragma once

#include "checker/privacy/privacy.hpp"
#include "checker/support/hints.hpp"

namespace pircheck {

struct PrivacyHints {
  Hints words;
  std::optional<Verdict> if_renamed;  // were the missing wants made by renaming
  bool mixing_mends = false;
};

PrivacyHints privacy_hints(const Scheme& scheme, const PrivacyResult& result, const Deadline& deadline);

}  // namespace pircheck
