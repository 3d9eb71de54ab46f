#include "report/formats/proof_json.hpp"

#include "report/formats/json_document.hpp"

namespace pircheck {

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

std::string recheck_json(const Recheck& result) {
  Json fields = result.rejection ? Json{{"reason", *result.rejection}} : Json{{"proved", result.proved}};
  if (result.verdict() == Verdict::unknown) fields["not_proved"] = result.open;
  return document(result.verdict(), fields);
}

std::string paper_json(Verdict verdict, const std::vector<PaperClaim>& claims) {
  const auto entry = [](const PaperClaim& claim) {
    return Json{{"place", claim.place},     {"claim", claim.statement},
                {"covered", claim.covered}, {"verdict", name_of(claim.verdict)},
                {"erratum", claim.erratum}, {"notes", claim.notes}};
  };
  return document(verdict, {{"results", json_list(claims, entry)}});
}

}  // namespace pircheck
