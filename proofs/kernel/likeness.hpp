#pragma once

#include "proofs/kernel/identities.hpp"

namespace pircheck::kernel {

// An invertible map keeps the random elements uniform, so the group's rows then have one distribution in both cases.
// Throws Rejected.
void check_likeness(const Scheme& scheme, const Group& group, CaseId id, const Likeness& likeness);

}  // namespace pircheck::kernel
