#include "checker/upload/upload.hpp"

#include "checker/privacy/symmetry/affine.hpp"
#include "checker/privacy/symmetry/symmetry.hpp"
#include "scheme/model/random_values.hpp"
#include "scheme/model/renamed.hpp"
#include "scheme/model/sent_as_rows.hpp"

namespace pircheck {

UploadResult check_upload(const Scheme& scheme, const Deadline& deadline) {
  if (scheme.sent.is_given()) return check_upload(SentAsRows(scheme).scheme(), deadline);
  UploadResult result;
  try {
    SymmetryMethod method(scheme, deadline);
    for (const DatabaseId database : scheme.databases) {
      result.queries.push_back(method.count_queries({database}));
      if (!result.past_bound && scheme.upload && result.queries.back() > *scheme.upload) result.past_bound = database;
    }
    require_all_wants(scheme);
    result.verdict = Verdict::pass;
  } catch (const Undecided& reason) {
    result.note = reason.what();
  }
  // Further wants can only add queries.
  if (result.past_bound) result.verdict = Verdict::fail;
  return result;
}

bool upload_is_quick(const Scheme& scheme) {
  constexpr std::size_t most_terms = 20'000;
  constexpr std::size_t longest = 200;
  constexpr std::size_t most_mixed_rows = 60;  // that are sorted, and so tried in several orders
  constexpr std::size_t most_subspaces = 8;
  if (scheme.sent.determines_rows && scheme.cases.size() <= most_subspaces &&
      scheme.sent.values.entries().size() <= most_terms) {
    if (is_affine(SentAsRows(scheme).scheme(), all_databases(scheme))) return true;
  }
  const Rational values = Rational(scheme.field.size()).pow(std::min<std::size_t>(scheme.random_names.size(), 64));
  return scheme.length.size() <= longest && values * scheme.rows.entries().size() <= most_terms &&
         (!scheme.mixes() || scheme.order == Order::written || scheme.rows.size() <= most_mixed_rows);
}

}  // namespace pircheck
