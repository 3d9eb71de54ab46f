#include "checker/privacy/hints.hpp"

#include <fmt/format.h>

#include "scheme/model/filtered.hpp"
#include "scheme/model/renamed.hpp"

namespace pircheck {

namespace {

PrivacyHints try_renaming(const Scheme& scheme, const Deadline& deadline) try {
  const PrivacyResult renamed = check_privacy(with_others_renamed(scheme), {PrivacyMethod::symmetry}, deadline);
  std::string outcome = renamed.verdict == Verdict::pass ? "it is private" : "privacy is still unknown";
  if (renamed.verdict == Verdict::fail) {
    outcome = fmt::format("it is not private{}", renamed.permuting_mends ? ", unless you add --randomize permute"
                                                                         : ": renaming alone gives the want away");
  }
  return {{fmt::format("--others renamed makes the missing tables from the first, and then {}", outcome)},
          renamed.verdict};
} catch (const InputError&) {
  return {};  // the whole scheme would be too large
}

}  // namespace

PrivacyHints privacy_hints(const Scheme& scheme, const PrivacyResult& result, const Deadline& deadline) {
  if (result.verdict == Verdict::unknown && !missing_wants(scheme).empty()) return try_renaming(scheme, deadline);
  if (result.verdict != Verdict::fail || !has_zero_row(scheme) ||
      check_privacy(without_zero_rows(scheme), {PrivacyMethod::symmetry}, deadline_for_hints(deadline)).verdict !=
          Verdict::pass)
    return {};
  return {{fmt::format("{}: with `-` for each `0` it is private", zero_row_rule)}, {}};
}

}  // namespace pircheck
