#include "checker/privacy/evidence.hpp"

#include "checker/privacy/symmetry/canonical.hpp"

namespace pircheck {

std::vector<std::vector<kernel::Relabelling>> find_relabellings(const Scheme& scheme, const Deadline& deadline) {
  std::vector<std::vector<kernel::Relabelling>> by_group;
  Canonicalizer canonicalizer(scheme, deadline);
  for (const Group& group : groups_of(scheme.databases, scheme.collude)) {
    by_group.emplace_back();
    for (const CaseId id : scheme.case_ids()) {
      deadline.check();
      View view = view_of(scheme, id, group);
      canonicalizer.canonicalize(view);
      by_group.back().push_back(canonicalizer.relabelling());
    }
  }
  return by_group;
}

}  // namespace pircheck
