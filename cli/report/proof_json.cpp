#include "cli/report/proof_json.hpp"

#include "cli/report/proof_text.hpp"
#include "report/words/json_values.hpp"

namespace pircheck::cli {

namespace {

std::string document(std::optional<Verdict> verdict, const Json& body) {
  Json whole{{"format", report_format}};
  if (verdict) whole["verdict"] = name_of(*verdict);
  whole.update(body);
  return dumped(whole, 1) + "\n";
}

Json derivation_json(const Problem& problem, const kernel::InequalityProof& proof) {
  const auto step = [](const Step& part) {
    return Json{{"weight", part.weight.str()}, {"statement", part.statement}, {"reason", part.reason}};
  };
  return {{"claim", kernel::spell(proof.claim, false, proof.variables)},
          {"steps", json_list(steps_of(problem, proof), step)},
          {"symmetries",
           json_list(proof.symmetries, [&](const auto& symmetry) { return spell_cycles(symmetry, proof.variables); })}};
}

Json link_json(const Problem& problem, const Relation& claim, const LinkResult& link) {
  Json out{{"claim", claim.text}, {"verdict", name_of(link.verdict)}};
  if (link.verdict == Verdict::pass)
    out["proofs"] = json_list(link.proofs, [&](const auto& proof) { return derivation_json(problem, proof); });
  if (!link.note.empty()) out["note"] = link.note;
  for (Mask set = 1; link.counterexample && set < link.counterexample->size(); ++set) {
    out["polymatroid"].push_back(
        {{"set", kernel::spell(set_of(set), problem.variables)}, {"entropy", (*link.counterexample)[set].str()}});
  }
  return out;
}

}  // namespace

std::string capacity_json(const std::vector<CapacityRow>& rows) {
  const auto entry = [](const CapacityRow& row) {
    return Json{{"databases", row.size.databases.size()},
                {"messages", row.size.messages.size()},
                {"collude", row.collude.size()},
                {"capacity", row.capacity ? Json(row.capacity->value.str()) : Json()},
                {"decimal", row.capacity ? Json(row.capacity->value.approximate()) : Json()},
                {"earlier_best", json_of(row.earlier)},
                {"source", row.capacity ? Json(row.capacity->source) : Json()}};
  };
  return document({}, {{"results", json_list(rows, entry)}});
}

std::string converse_json(Verdict verdict, const std::vector<ConverseRow>& rows,
                          const std::vector<IdentityRow>& identities) {
  const auto entry = [](const ConverseRow& row) {
    return Json{{"databases", row.model.databases.size()},
                {"messages", row.model.messages.size()},
                {"collude", row.model.collude.size()},
                {"symmetric", row.model.symmetric},
                {"bound", json_of(row.bound)},
                {"terms", row.terms},
                {"verdict", name_of(row.verdict)}};
  };
  const auto identity = [](const IdentityRow& row) {
    return Json{{"place", row.induction.topic}, {"claim", row.induction.statement}, {"verdict", name_of(row.verdict)}};
  };
  return document(verdict, {{"results", json_list(rows, entry)}, {"identities", json_list(identities, identity)}});
}

std::string prove_json(const Problem& problem, const ProverResult& result) {
  Json body{{"variables", problem.variables}, {"links", Json::array()}};
  for (std::size_t link = 0; link < result.links.size(); ++link)
    body["links"].push_back(link_json(problem, problem.claims[link], result.links[link]));
  if (result.verdict == Verdict::fail) body["failed_link"] = result.links.size();
  if (result.contradiction) body["contradiction"] = derivation_json(problem, *result.contradiction);
  return document(result.verdict, body);
}

std::string recheck_json(const std::vector<std::string>& proved, const std::optional<std::string>& rejection) {
  return document(pass_if(!rejection), rejection ? Json{{"reason", *rejection}} : Json{{"proved", proved}});
}

std::string paper_json(Verdict verdict, const std::vector<PaperClaim>& claims) {
  const auto entry = [](const PaperClaim& claim) {
    return Json{{"place", claim.place},     {"claim", claim.statement},
                {"covered", claim.covered}, {"verdict", name_of(claim.verdict)},
                {"erratum", claim.erratum}, {"notes", claim.notes}};
  };
  return document(verdict, {{"results", json_list(claims, entry)}});
}

}  // namespace pircheck::cli
