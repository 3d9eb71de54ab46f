#include <fmt/format.h>

#include "base/words.hpp"
#include "checker/decodability/hints.hpp"
#include "report/checks/table.hpp"
#include "report/words/json_values.hpp"
#include "report/words/rows.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

std::vector<Fact> facts_of(const Scheme& scheme, const DecodingWitness& witness) {
  const auto values = spell_each(witness.nonzero, [&](const Term& term) {
    return fmt::format("{} = {}", spell(scheme, term.symbol), term.coefficient.constant());
  });
  std::vector<Fact> facts;
  if (!witness.values.empty()) facts.push_back({"when", spell_values(scheme, witness.values)});
  facts.push_back({"why", "these two sets of messages give the same answers, all 0:"});
  facts.push_back({"first", "every symbol is 0"});
  facts.push_back({"second", listed(values) + ", and every other symbol is 0"});
  if (!witness.rows.empty()) {
    facts.push_back({"at fault", rows_with_lines(scheme, witness.rows)});
    return facts;
  }
  const RowRange rows = scheme.rows_of(witness.at);
  const std::string place =
      scheme.typed.lines.empty() || rows.size() == 0 ? "" : " in the queries from " + spell_line(scheme, rows.first);
  facts.push_back({"at fault", fmt::format("no row holds {}{}", spell(scheme, witness.undetermined), place)});
  return facts;
}

CheckReport words_of(const Scheme& scheme, const DecodabilityResult& decoding, bool verbose) {
  CheckReport words{decoding.verdict, decoding.note, "decodable"};
  if (decoding.verdict == Verdict::pass) {
    words.summary =
        fmt::format("{} in {}{}", counted(scheme.length.size(), "symbol"), counted(scheme.cases.size(), "case"),
                    scheme.has_random_coefficients() ? ", for every value of the random elements" : "");
    if (decoding.components > 0 && verbose) {
      words.facts.push_back({"z3", fmt::format("{}, {} distinct", counted(decoding.components, "component"),
                                               with_commas(decoding.distinct_components))});
    }
    if (!decoding.note.empty()) words.facts.push_back({"note", decoding.note});
  }
  if (decoding.witness) {
    words.summary =
        fmt::format("for {}, the answers do not determine {}", spell_want(scheme, scheme.at(decoding.witness->at).want),
                    spell(scheme, decoding.witness->undetermined));
    words.facts = facts_of(scheme, *decoding.witness);
    words.rows_at_fault = decoding.witness->rows;
  }
  add_methods(words, decoding.methods);
  return words;
}

Json witness_json(const Scheme& scheme, const DecodingWitness& witness) {
  const auto symbol = [&](const Term& term) {
    return Json{{"symbol", spell(scheme, term.symbol)},
                {"message", term.symbol.message.number()},
                {"position", term.symbol.position.number()},
                {"value", term.coefficient.constant()}};
  };
  return {{"want", scheme.at(witness.at).want.number()},   {"case", witness.at.number()},
          {"random", values_json(scheme, witness.values)}, {"undetermined", spell(scheme, witness.undetermined)},
          {"nonzero", json_list(witness.nonzero, symbol)}, {"rows", rows_json(scheme, witness.rows)}};
}

CheckReport run_decodability(const Run& run) {
  const Deadline deadline = run.options.deadline;
  const auto result = run.result_of([&] { return check_decodability(run.scheme, run.options.decoder, deadline); });
  CheckReport report = words_of(run.scheme, *result, run.options.verbose);
  if (run.subject.from_file && result->witness)
    report.hints = decoding_hints(run.subject.reading, result->witness->at, deadline);
  report.write_json = [result, &scheme = run.scheme](Json& out) {
    out["methods"] = result->methods;
    if (result->witness) out["witness"] = witness_json(scheme, *result->witness);
  };
  report.certify = [deadline](kernel::SchemeProof& proof) {
    auto& recipes = proof.recipes.emplace();
    for (const CaseId id : proof.scheme.case_ids()) recipes.push_back(find_recipe(proof.scheme, id, {}, deadline));
  };
  return report;
}

}  // namespace

const Check checks::decodability{"decodability", always, run_decodability,
                                 [](const Settings&) { return std::string_view("z3+linear").size(); }};

}  // namespace pircheck
