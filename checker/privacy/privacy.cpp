// Only groups of exactly `collude` databases are examined: a smaller group sees part of what a larger one does.
#include "checker/privacy/privacy.hpp"

#include <fmt/format.h>

#include <mutex>

#include "base/words.hpp"
#include "checker/privacy/symmetry/symmetry.hpp"
#include "checker/privacy/witness/explain.hpp"
#include "checker/privacy/witness/replay.hpp"
#include "checker/support/parallel.hpp"
#include "scheme/model/renamed.hpp"

namespace pircheck {

namespace {

using Gaps = std::vector<std::optional<Gap>>;  // by group; empty where undecided

std::vector<Group> colluding_groups(const Scheme& scheme) {
  constexpr std::size_t most_members = 20'000'000;
  const Rational count = binomial(scheme.databases.size(), scheme.collude.size());
  if (count * scheme.collude.size() <= most_members) return groups_of(scheme.databases, scheme.collude);
  throw Undecided(fmt::format("there are {} groups of {} databases, too many to list", with_commas(count.brief(20)),
                              scheme.collude.size()));
}

Gaps gaps_by_symmetry(const Scheme& scheme, const std::vector<Group>& groups, const Deadline& deadline,
                      std::string& why_undecided) {
  Gaps gaps(groups.size());
  std::map<std::size_t, std::string> reasons;
  std::mutex mutex;
  parallel_ranges(groups.size(), [&](std::size_t first, std::size_t past) {
    SymmetryMethod method(scheme, deadline);
    for (std::size_t group = first; group < past; ++group) {
      try {
        gaps[group] = method.examine(groups[group], Detail::gap_only).gap;
      } catch (const Undecided& reason) {
        const std::lock_guard lock(mutex);
        reasons.emplace(group, reason.what());
        if (deadline.passed()) return;
      }
    }
  });
  if (!reasons.empty()) why_undecided = reasons.begin()->second;
  return gaps;
}

PrivacyWitness witness_of(const Scheme& scheme, const Group& group, const Leak& leak) {
  PrivacyWitness witness{group, leak.wants, leak.source, leak.query, {}, {}, {}, true};
  try {
    witness.probabilities = {probability_of(scheme, leak.wants[0], group, leak.query),
                             probability_of(scheme, leak.wants[1], group, leak.query)};
  } catch (const Undecided&) {
    witness.replayed = false;
    witness.probabilities = leak.probabilities;
  }
  ensure(witness.probabilities == leak.probabilities && witness.probabilities[0] > witness.probabilities[1],
         "a privacy witness does not replay");
  const Explanation explanation = explain(scheme, group, leak, !witness.probabilities[1].is_zero());
  witness.reason = explanation.reason;
  const std::vector<RowId> rows = source_rows(scheme, leak.source, group);
  for (const std::size_t row : explanation.rows) witness.rows.push_back(rows[row]);
  return witness;
}

bool permuting_mends(const Scheme& scheme, const std::vector<Group>& groups, const Deadline& deadline) {
  if (scheme.randomize == Randomize::permute || scheme.length.size() == 1) return false;
  Scheme permuted = scheme;
  permuted.randomize = Randomize::permute;
  std::string ignored;
  return std::ranges::all_of(gaps_by_symmetry(permuted, groups, deadline, ignored),
                             [](const auto& gap) { return gap && gap->distance.is_zero(); });
}

// Fills in the walk's gaps where symmetry gave none, and insists that the two agree elsewhere.
void add_walk(const Scheme& scheme, const std::vector<Group>& groups, const PrivacyOptions& options,
              const Deadline& deadline, Gaps& gaps, PrivacyResult& result) {
  try {
    const WalkResult walked = walk(
        scheme, groups, {options.method == PrivacyMethod::walk, options.walk_limit, options.run_placements}, deadline);
    for (std::size_t group = 0; group < groups.size(); ++group) {
      if (!gaps[group]) gaps[group] = walked.gaps[group];
      ensure(gaps[group]->distance == walked.gaps[group].distance, "the walk and symmetry disagree");
    }
    result.methods.emplace_back("walk");
    result.walk = walked.coverage;
    result.note.clear();
  } catch (const Undecided& reason) {
    if (options.method != PrivacyMethod::walk) return;
    result.methods.emplace_back("walk");
    result.note = reason.what();
  }
}

void decide(const Scheme& scheme, const PrivacyOptions& options, const Deadline& deadline, PrivacyResult& result) {
  const std::vector<Group> groups = colluding_groups(scheme);
  result.groups = groups.size();
  Gaps gaps(groups.size());
  const std::vector<MessageId> missing = missing_wants(scheme);
  if (options.method != PrivacyMethod::walk || !missing.empty()) {
    result.methods.emplace_back("symmetry");
    gaps = gaps_by_symmetry(scheme, groups, deadline, result.note);
  }
  const Gaps by_symmetry = gaps;
  if (options.method != PrivacyMethod::symmetry && missing.empty())
    add_walk(scheme, groups, options, deadline, gaps, result);

  std::optional<std::size_t> widest;
  std::vector<Group> leaking;
  std::optional<double> bits;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    if (!gaps[group] || gaps[group]->distance.is_zero()) continue;
    leaking.push_back(groups[group]);
    bits = std::max(bits, gaps[group]->bits);
    if (!widest || gaps[group]->distance > gaps[*widest]->distance) widest = group;
  }
  const bool complete = missing.empty() && std::ranges::all_of(gaps, [](const auto& gap) { return gap.has_value(); });
  if (!missing.empty() && result.note.empty()) result.note = no_table_for(scheme, missing);
  if (!widest) {
    if (!complete) return;
    result.verdict = Verdict::pass;
    result.distance = 0;
    return;
  }

  const Group& group = groups[*widest];
  const Leak leak = by_symmetry[*widest]
                        ? SymmetryMethod(scheme, deadline).examine(group, Detail::with_leak).leak.value()
                        : leak_by_walk(scheme, group, result.walk.value().depth, gaps[*widest]->wants, deadline);
  result.witness = witness_of(scheme, group, leak);
  result.verdict = Verdict::fail;
  result.leaking = leaking;
  if (missing.empty()) result.bits = bits;
  if (complete || gaps[*widest]->distance == 1) result.distance = gaps[*widest]->distance;
  result.permuting_mends = missing.empty() && permuting_mends(scheme, groups, deadline);
}

}  // namespace

PrivacyResult check_privacy(const Scheme& scheme, const PrivacyOptions& options, const Deadline& deadline) {
  PrivacyResult result;
  try {
    decide(scheme, options, deadline, result);
  } catch (const Undecided& reason) {
    result.note = reason.what();
  }
  return result;
}

}  // namespace pircheck
