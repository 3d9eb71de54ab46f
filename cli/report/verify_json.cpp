#include <fmt/core.h>

#include "base/words.hpp"
#include "cli/report/json.hpp"
#include "cli/report/json_values.hpp"
#include "cli/report/witness_words.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck::cli {

namespace {

template <class Ids>
Json numbers_of(const Ids& ids) {
  return json_list(ids, [](auto id) { return id.number(); });
}

Json lines_json(const Lines& lines) { return {{"file", lines.file}, {"first", lines.first}, {"last", lines.last}}; }

std::string omissions_json(const std::vector<Omission>& omissions) {
  return dumped(json_list(omissions, [](const Omission& omission) {
    return Json{{"lines", lines_json(omission.lines)}, {"reason", omission.reason}};
  }));
}

Json rows_json(const Scheme& scheme, const std::vector<RowId>& rows) {
  return json_list(rows, [&](RowId row) {
    Json out{{"row", spell(scheme, scheme.row(row))},
             {"line", scheme.typed.lines.empty() ? Json() : Json(scheme.typed.lines[row.index()])}};
    if (const std::string file = scheme.typed.file_of(row); !file.empty()) out["file"] = file;
    if (scheme.typed.written.contains(row)) out["written"] = scheme.typed.written.at(row);
    return out;
  });
}

Json witness_json(const Scheme& scheme, const PrivacyWitness& witness) {
  const auto query_of = [&](auto member) { return spell_query(scheme, witness.query, member.index()); };
  return {{"databases", numbers_of(witness.group)},
          {"wants", numbers_of(witness.wants)},
          {"query", json_list(GroupSize(witness.group.size()), query_of)},
          {"probabilities", json_list(witness.probabilities, json_of)},
          {"reason", witness.reason},
          {"rows", rows_json(scheme, witness.rows)},
          {"replayed", witness.replayed}};
}

Json witness_json(const Scheme& scheme, const DecodingWitness& witness) {
  const auto random = [&](RandomId id) {
    return Json{{"name", scheme.random_names[id.index()]}, {"value", witness.values[id.index()]}};
  };
  const auto symbol = [&](const Term& term) {
    return Json{{"symbol", spell(scheme, term.symbol)},
                {"message", term.symbol.message.number()},
                {"position", term.symbol.position.number()},
                {"value", term.coefficient.constant()}};
  };
  return {{"want", scheme.at(witness.at).want.number()},
          {"case", witness.at.number()},
          {"random", json_list(Count<RandomId>(witness.values.size()), random)},
          {"undetermined", spell(scheme, witness.undetermined)},
          {"nonzero", json_list(witness.nonzero, symbol)},
          {"rows", rows_json(scheme, witness.rows)}};
}

void add_details(Json& out, const Scheme& scheme, const PrivacyResult& privacy) {
  out["methods"] = privacy.methods;
  out["distance"] = json_of(privacy.distance);
  out["leaking"] = json_list(privacy.leaking, numbers_of<Group>);
  if (privacy.walk) {
    out["walked"] = std::to_string(privacy.walk->visited);
    out["walk"] = {{"depth", static_cast<int>(privacy.walk->depth)},
                   {"each", json_of(privacy.walk->each)},
                   {"probability", json_of(privacy.walk->probability)}};
  }
  if (privacy.bits) out["approximate_bits"] = *privacy.bits;
  if (!privacy.witness) return;
  out["private_if_permuted"] = privacy.permuting_mends;
  out["witness"] = witness_json(scheme, *privacy.witness);
}

void add_details(Json& out, const Scheme& scheme, const DecodabilityResult& decoding) {
  out["methods"] = decoding.methods;
  if (decoding.witness) out["witness"] = witness_json(scheme, *decoding.witness);
}

void add_details(Json& out, const Scheme& /*scheme*/, const RateResult& rate) {
  const auto download = [](const Download& part) {
    return Json{{"expected", part.expected.str()}, {"worst", part.worst}};
  };
  out["rate"] = json_of(rate.rate);
  out["capacity"] = rate.capacity.str();
  out["claim"] = json_of(rate.claimed);
  if (rate.verdict == Verdict::unknown) return;
  out["gap"] = rate.rate ? json_of(rate.capacity - *rate.rate) : Json();
  out["download"] = download(rate.total);
  out["downloads"] = json_list(rate.by_database, download);
}

void add_details(Json& out, const Scheme& /*scheme*/, const StructureResult& structure) {
  for (std::size_t part = 0; part < structure.faults.size(); ++part) {
    const auto& fault = structure.faults[part];
    if (!fault) continue;
    out["witness"]["faults"].push_back({{"part", part + 1},
                                        {"want", fault->want.number()},
                                        {"database", fault->database.number()},
                                        {"reason", fault->reason}});
  }
}

void add_details(Json& out, const Scheme& /*scheme*/, const EliminationResult& elimination) {
  const bool small = elimination.subsets < std::uint64_t{1} << 53U;
  out["subsets"] = small ? Json(elimination.subsets.to_uint64().value()) : json_of(elimination.subsets);
  out["inherited"] = elimination.inherited;
  if (const auto& witness = elimination.witness) {
    out["witness"] = {
        {"zeroed", numbers_of(witness->zeroed)}, {"check", name_of(witness->failed)}, {"reason", witness->reason}};
  }
}

}  // namespace

std::string result_json(const Subject& subject, const Verification& verification) {
  const Scheme& scheme = subject.scheme();
  Json checks = Json::object();
  const auto add = [&](Check check, const auto& result) {
    if (!result) return;
    Json& out = checks[name_of(check)] = {{"verdict", name_of(result->verdict)}};
    add_details(out, scheme, *result);
    if (!result->note.empty()) out["note"] = result->note;
    for (auto [hint, past] = verification.hints.equal_range(check); hint != past; ++hint)
      out["hints"].push_back(hint->second);
    if (check == Check::privacy && verification.if_renamed)
      out["if_others_renamed"] = name_of(*verification.if_renamed);
  };
  add(Check::privacy, verification.privacy);
  add(Check::decodability, verification.decodability);
  add(Check::rate, verification.rate);
  add(Check::structure, verification.structure);
  add(Check::elimination, verification.elimination);
  return dumped({{"scheme", subject.name},
                 {"databases", scheme.databases.size()},
                 {"messages", scheme.messages.size()},
                 {"length", scheme.length.size()},
                 {"field", scheme.field.size()},
                 {"randomize", name_of(scheme.randomize)},
                 {"order", name_of(scheme.order)},
                 {"collude", scheme.collude.size()},
                 {"assumed", assumptions_of(subject)},
                 {"left_out", subject.reading.account.left_out},
                 {"warnings", subject.reading.account.warnings},
                 {"lines", subject.reading.lines ? lines_json(*subject.reading.lines) : Json()},
                 {"labels", subject.reading.labels},
                 {"verdict", name_of(verification.verdict)},
                 {"checks", std::move(checks)}});
}

std::string verify_json(Verdict verdict, const std::vector<std::string>& results, const Omissions& omissions) {
  return fmt::format(
      "{{\"format\": {}, \"verdict\": \"{}\", \"results\": [\n{}\n], \"skipped\": {}, \"unread\": {}, \"warnings\": "
      "{}}}\n",
      report_format, name_of(verdict), join(results, ",\n"), omissions_json(omissions.skipped),
      omissions_json(omissions.unread), dumped(omissions.warnings));
}

}  // namespace pircheck::cli
