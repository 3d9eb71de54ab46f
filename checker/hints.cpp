#include "checker/hints.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/model/renamed.hpp"
#include "scheme/read/draft/trial.hpp"

namespace pircheck {

namespace {

constexpr double seconds_for_hints = 3;

// The cases and rows that pass the tests.
template <class KeepCase, class KeepRow>
Scheme filtered(const Scheme& scheme, const KeepCase& keep_case, const KeepRow& keep_row) {
  Scheme part{Settings(scheme)};
  part.polynomials = scheme.polynomials;
  for (const CaseId id : scheme.case_ids()) {
    if (!keep_case(scheme.at(id))) continue;
    part.cases.push_back(scheme.at(id));
    for (const DatabaseId database : scheme.databases) {
      for (const RowId row : scheme.query(id, database)) {
        if (keep_row(scheme.row(row))) part.rows.add_row(scheme.row(row));
      }
      part.end_query();
    }
  }
  return part;
}

class Hinter {
 public:
  Hinter(const Reading& reading, const Deadline& deadline, Verification& verification)
      : reading_(reading), scheme_(reading.scheme), found_(verification), user_deadline_(deadline) {
    options_.privacy = PrivacyMethod::symmetry;
  }

  void run() {
    if (found_.privacy && found_.privacy->verdict == Verdict::unknown) try_renaming();
    options_.deadline = Deadline(std::min(user_deadline_.seconds_left(), seconds_for_hints));
    if (found_.decodability && found_.decodability->witness) {
      try_other_wants(found_.decodability->witness->at);
      try_other_fields();
      try_remarks();
    }
    try_without_zero_rows();
  }

 private:
  [[nodiscard]] bool decodes(const Scheme& scheme) const {
    return check_decodability(scheme, Decoder::linear, options_.deadline).verdict == Verdict::pass;
  }

  [[nodiscard]] bool decodes_when_read_with(const ReadOptions& options) const try {
    return reading_.reread && !options_.deadline.passed() && decodes(reading_.reread(options));
  } catch (const InputError&) {
    return false;
  }

  void try_renaming() try {
    if (missing_wants(scheme_).empty()) return;
    options_.deadline = user_deadline_;
    const PrivacyResult renamed = check_privacy(with_others_renamed(scheme_), options_);
    found_.if_renamed = renamed.verdict;
    std::string outcome = renamed.verdict == Verdict::pass ? "it is private" : "privacy is still unknown";
    if (renamed.witness) {
      outcome = fmt::format("it is not private{}", renamed.permuting_mends ? ", unless you add --randomize permute"
                                                                           : ": renaming alone gives the want away");
    }
    found_.hints.emplace(Check::privacy,
                         fmt::format("--others renamed makes the missing tables from that for {}, and then {}",
                                     scheme_.name(scheme_.cases[0].want), outcome));
  } catch (const InputError&) {
    return;  // the whole scheme would be too large
  }

  void try_other_wants(CaseId failing) try {
    const MessageId want = scheme_.at(failing).want;
    const std::vector<RowId> rows = listed_rows(scheme_.rows_of(failing));
    DecodingTrials trials(scheme_);
    for (const MessageId other : scheme_.messages) {
      options_.deadline.check();
      if (other == want || !trials.decodes(other, rows)) continue;
      Scheme table = filtered(
          scheme_, [&](const Case& entry) { return entry.want == want; }, [](Row) { return true; });
      for (Case& entry : table.cases) entry.want = other;
      if (!decodes(table)) continue;
      found_.hints.emplace(Check::decodability, fmt::format("this table decodes {}, not {}: check which want it is for",
                                                            scheme_.name(other), scheme_.name(want)));
      return;
    }
  } catch (const Undecided&) {
    return;
  }

  void try_other_fields() {
    ReadOptions options = reading_.options;
    for (const Element prime : {2U, 3U, 5U, 7U, 11U, 13U, 17U, 257U, 65'537U}) {
      options.overrides.field = Field(prime);
      if (options.overrides.field == scheme_.field || !decodes_when_read_with(options)) continue;
      found_.hints.emplace(Check::decodability, fmt::format("it decodes over GF({0}): try --field {0}", prime));
      return;
    }
  }

  void try_remarks() {
    for (const std::string& label : std::set(reading_.remarks.begin(), reading_.remarks.end())) {
      ReadOptions options = reading_.options;
      options.conventions.single_labels[label_key(label)] = Parts::rounds;
      if (!decodes_when_read_with(options)) continue;
      found_.hints.emplace(Check::decodability,
                           fmt::format("it decodes with what was left out as {}: if that is downloaded too, try "
                                       "--labels 'rounds {}'",
                                       in_quotes(label), printable(without(label, "\n,;'"))));
    }
  }

  void try_without_zero_rows() {
    constexpr const char* rule = "`0` counts as a download, `-` does not";
    const auto is_zero = [&](RowId row) { return scheme_.row(row).empty(); };
    const std::optional<RateResult>& rate = found_.rate;
    const bool short_of_rate = rate && rate->rate != rate->claimed.value_or(rate->capacity);
    const bool leaks = found_.privacy && found_.privacy->witness;
    if ((!short_of_rate && !leaks) ||
        std::ranges::none_of(listed_rows({RowId(0), RowId(scheme_.rows.size())}), is_zero))
      return;
    const Scheme lean = filtered(
        scheme_, [](const Case&) { return true; }, [](Row row) { return !row.empty(); });
    const std::optional<Rational> better = check_rate(lean).rate;
    if (short_of_rate && better && better != rate->rate)
      found_.hints.emplace(Check::rate, fmt::format("{}: with `-` for each `0` the rate is {}", rule, better->brief()));
    if (leaks && check_privacy(lean, options_).verdict == Verdict::pass)
      found_.hints.emplace(Check::privacy, fmt::format("{}: with `-` for each `0` it is private", rule));
  }

  const Reading& reading_;
  const Scheme& scheme_;
  Verification& found_;
  Deadline user_deadline_;
  Options options_;
};

}  // namespace

void add_hints(const Reading& reading, const Deadline& deadline, Verification& verification) {
  Hinter(reading, deadline, verification).run();
}

}  // namespace pircheck
