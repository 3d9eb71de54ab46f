#pragma once

#include "scheme/model/settings.hpp"

namespace pircheck {

inline void require_basic(const Settings& settings) {
  if (!settings.is_basic()) throw Undecided("this lemma belongs to the basic setting, which the scheme goes beyond");
}

}  // namespace pircheck
