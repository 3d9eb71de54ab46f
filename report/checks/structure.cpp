#include "checker/lemmas/structure.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "report/checks/table.hpp"
#include "report/words/json_values.hpp"
#include "report/words/rows.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

CheckReport words_of(const Scheme& scheme, const StructureResult& structure) {
  CheckReport words{structure.verdict, structure.note, "structured as in Lemma 1"};
  if (structure.verdict == Verdict::pass) {
    words.summary = fmt::format("each type of sum comes equally often, and no symbol twice, in {} {} (Lemma 1)",
                                with_commas(structure.queries), structure.queries == 1 ? "query" : "queries");
  }
  for (std::size_t part = 0; part < structure.faults.size(); ++part) {
    const auto& fault = structure.faults[part];
    if (!fault) continue;
    words.summary = "the queries do not have the sums of each type that Lemma 1 counts";
    words.facts.push_back(
        {fmt::format("part {}", part + 1),
         fmt::format("{} for {}: {}", spell(fault->database), spell_want(scheme, fault->want), fault->reason)});
  }
  return words;
}

void add_details(Json& out, const StructureResult& structure) {
  for (std::size_t part = 0; part < structure.faults.size(); ++part) {
    const auto& fault = structure.faults[part];
    if (!fault) continue;
    out["witness"]["faults"].push_back({{"part", part + 1},
                                        {"want", fault->want.number()},
                                        {"database", fault->database.number()},
                                        {"reason", fault->reason}});
  }
}

CheckReport run_structure(const Run& run) {
  const auto result = run.result_of([&] { return check_structure(run.scheme, run.options.deadline); });
  CheckReport report = words_of(run.scheme, *result);
  report.minor = true;
  report.write_json = [result](Json& out) { add_details(out, *result); };
  return report;
}

}  // namespace

const Check checks::structure{"structure", [](const Subject& subject) { return subject.claims_lemmas; }, run_structure};

}  // namespace pircheck
