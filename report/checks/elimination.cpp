#include "checker/lemmas/elimination.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "report/checks/table.hpp"
#include "report/words/json_values.hpp"

namespace pircheck {

namespace {

CheckReport words_of(const Scheme& scheme, const EliminationResult& elimination) {
  CheckReport words{elimination.verdict, elimination.note, "at capacity on subsets"};
  if (elimination.verdict == Verdict::pass) {
    words.summary =
        fmt::format("still at capacity with any messages set to zero (Lemma 4): all {} subsets, {}",
                    with_commas(elimination.subsets.brief(24)),
                    elimination.inherited ? "their rates counted in one pass" : "each projected and rechecked");
    if (elimination.subsets.is_zero()) words.summary = "one message has no subset to set to zero";
    if (elimination.inherited)
      words.facts.push_back({"note", "privacy and decodability are inherited from the whole scheme, not rechecked"});
  }
  if (elimination.witness) {
    const auto zeroed =
        spell_each(elimination.witness->zeroed, [&](MessageId message) { return scheme.name(message); });
    words.summary = fmt::format("with {} set to zero, {} fails", list_in_words(zeroed), elimination.witness->failed);
    words.facts.push_back({"why", elimination.witness->reason});
  }
  return words;
}

void add_details(Json& out, const EliminationResult& elimination) {
  const bool small = elimination.subsets < std::uint64_t{1} << 53U;
  out["subsets"] = small ? Json(elimination.subsets.to_uint64().value()) : json_of(elimination.subsets);
  out["inherited"] = elimination.inherited;
  if (const auto& witness = elimination.witness) {
    out["witness"] = {{"zeroed", numbers_of(witness->zeroed)}, {"check", witness->failed}, {"reason", witness->reason}};
  }
}

CheckReport run_elimination(const Run& run) {
  const Deadline& deadline = run.options.deadline;
  const auto is_private_and_decodable = [&] {
    return (run.passed("privacy") ||
            check_privacy(run.scheme, {PrivacyMethod::symmetry}, deadline).verdict == Verdict::pass) &&
           (run.passed("decodability") ||
            check_decodability(run.scheme, Decoder::linear, deadline).verdict == Verdict::pass);
  };
  const auto result = run.result_of([&] { return check_elimination(run.scheme, is_private_and_decodable, deadline); });
  result->subsets = count_subsets(run.scheme);
  CheckReport report = words_of(run.scheme, *result);
  report.minor = true;
  report.write_json = [result](Json& out) { add_details(out, *result); };
  return report;
}

}  // namespace

const Check checks::elimination{"elimination", [](const Subject& subject) { return subject.claims_lemmas; },
                                run_elimination};

}  // namespace pircheck
