// What a check is to the reports, which know none by name.
#pragma once

#include "base/words.hpp"
#include "checker/decodability/decodability.hpp"
#include "checker/privacy/privacy.hpp"
#include "checker/support/hints.hpp"
#include "proofs/kernel/scheme_proof.hpp"
#include "read/draft/reading.hpp"
#include "report/words/fact.hpp"
#include "report/words/json.hpp"

namespace pircheck {

struct Subject {
  std::string name;
  Reading reading;  // its scheme has no cases if the time limit left it unbuilt
  bool from_file = false;
  bool claims_lemmas = false;

  [[nodiscard]] const Scheme& scheme() const { return reading.scheme; }
};

struct VerifyOptions {
  std::set<std::string, std::less<>> checks{};  // if empty, those that the scheme calls for
  PrivacyOptions privacy{};
  Decoder decoder = Decoder::both;
  Deadline deadline{};
  bool verbose = false;
};

struct CheckReport {
  Verdict verdict = Verdict::unknown;
  std::string note{};      // what was left undone
  std::string property{};  // as in "not private"
  std::string summary{};   // if empty, the note
  std::vector<Fact> facts{};
  Hints hints{};
  std::string cell{};  // what follows the verdict in a sweep's table
  std::vector<RowId> rows_at_fault{};
  bool judged = true;  // if not, it only measured, and no verdict is shown
  bool minor = false;  // a pass goes unmentioned beside that of another check
  // What cannot be so if the scheme passes all else that it calls for.
  std::string impossible{};
  std::function<void(Json&)> write_json{};
  // Adds its part to the proof of a scheme that passed. Empty if it has none. Throws Undecided.
  std::function<void(kernel::SchemeProof&)> certify{};
  // Runs after the first method of every check, and completes the report.
  std::function<void(CheckReport&, OpinionBudget&)> second_opinion{};
  std::string name{};                    // from the table
  std::vector<std::string> mended_by{};  // settings under which it was checked to pass
};

// One check on one scheme.
struct Run {
  const Subject& subject;
  const Scheme& scheme;
  const VerifyOptions& options;
  const std::vector<CheckReport>& earlier;

  [[nodiscard]] bool passed(std::string_view check) const {
    const auto found = std::ranges::find(earlier, check, &CheckReport::name);
    return found != earlier.end() && found->verdict == Verdict::pass;
  }

  // What `decide` returns; or an unknown result, if the scheme was not built.
  template <class Decide>
  [[nodiscard]] auto result_of(const Decide& decide) const {
    auto result = std::make_shared<decltype(decide())>();
    result->note = Deadline::reason;
    if (!scheme.cases.empty()) *result = decide();
    return result;
  }
};

struct Check {
  std::string_view name;
  bool (*called_for)(const Subject&);
  CheckReport (*run)(const Run&);
  std::size_t (*widest_cell)(const Settings&) = nullptr;
  bool (*takes_long)(const VerifyOptions&) = nullptr;  // it then goes last, so as not to use up the others' time
  void (*require)(const Subject&) = nullptr;           // throws InputError if the check makes no sense for this scheme
};

// Names the methods that ran, after the summary and in the cell.
inline void add_methods(CheckReport& report, const std::vector<std::string>& methods) {
  if (methods.empty()) return;
  report.summary = (report.summary.empty() ? report.note : report.summary) + " [" + join(methods, ", ") + "]";
  if (report.verdict != Verdict::unknown) report.cell = join(methods, "+");
}

// What a rank question adds to its report.
inline void add_rank_methods(CheckReport& first, const std::shared_ptr<RankResult>& result, bool verbose) {
  first.second_opinion = [result, verbose](CheckReport& report, OpinionBudget& budget) {
    result->confirm(budget);
    report.note = result->note;
    if (result->verdict == Verdict::pass && result->components > 0 && verbose)
      report.facts.push_back({"z3", counted(result->components, "component") + ", " +
                                        with_commas(result->distinct_components) + " distinct"});
    if (result->verdict == Verdict::pass && !result->note.empty()) report.facts.push_back({"note", result->note});
    add_methods(report, result->methods);
  };
}

inline void require_setting(bool given, const Subject& subject, const std::string& line) {
  if (!given)
    throw InputError(printable(subject.name) + " has nothing for one of --checks to check; add a setting such as '" +
                     line + "'");
}

inline bool always(const Subject& /*subject*/) { return true; }

}  // namespace pircheck
