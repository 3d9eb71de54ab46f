#include "checker/verify.hpp"

#include "proofs/capacity/capacity.hpp"

namespace pircheck {

namespace {

template <class Result>
bool passed(const std::optional<Result>& result) {
  return result && result->verdict == Verdict::pass;
}

template <class... Results>
Verdict worst_of(const std::optional<Results>&... results) {
  return std::max({(results ? results->verdict : Verdict::pass)...});
}

}  // namespace

Verification verify(const Scheme& scheme, const Options& options) {
  ensure(!options.checks.empty(), "no check was chosen");
  ensure_well_formed(scheme, Wants::some);
  const Deadline& deadline = options.deadline;
  Verification result;
  // A walk that was asked for goes last, so that it cannot use up the other checks' time.
  const bool walks = options.privacy == PrivacyMethod::walk;
  if (options.checks.contains(Check::privacy) && !walks) result.privacy = check_privacy(scheme, options);
  if (options.checks.contains(Check::decodability))
    result.decodability = check_decodability(scheme, options.decoder, deadline);
  if (options.checks.contains(Check::rate)) result.rate = check_rate(scheme);
  if (options.checks.contains(Check::structure)) result.structure = check_structure(scheme, deadline);
  if (options.checks.contains(Check::elimination)) {
    const auto is_private_and_decodable = [&] {
      Options by_symmetry = options;
      by_symmetry.privacy = PrivacyMethod::symmetry;
      return (passed(result.privacy) || check_privacy(scheme, by_symmetry).verdict == Verdict::pass) &&
             (passed(result.decodability) ||
              check_decodability(scheme, Decoder::linear, deadline).verdict == Verdict::pass);
    };
    result.elimination = check_elimination(scheme, is_private_and_decodable, deadline);
  }
  if (options.checks.contains(Check::privacy) && walks) result.privacy = check_privacy(scheme, options);
  if (passed(result.privacy) && passed(result.decodability) && result.rate) {
    ensure(result.rate->rate && *result.rate->rate <= result.rate->capacity,
           "a scheme passed as private and decodable with a rate above the capacity");
  }
  result.verdict = worst_of(result.privacy, result.decodability, result.rate, result.structure, result.elimination);
  return result;
}

Verification not_started(const Settings& settings, const std::set<Check>& checks) {
  Verification result;
  const auto skip = [&](Check check, auto& part) {
    if (checks.contains(check)) part.emplace().note = Deadline::reason;
  };
  skip(Check::privacy, result.privacy);
  skip(Check::decodability, result.decodability);
  skip(Check::rate, result.rate);
  skip(Check::structure, result.structure);
  skip(Check::elimination, result.elimination);
  if (result.rate) result.rate->capacity = capacity(settings.databases, settings.messages, settings.collude);
  if (result.elimination) result.elimination->subsets = count_subsets(settings);
  return result;
}

}  // namespace pircheck
