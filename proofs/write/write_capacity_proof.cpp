#include "proofs/write/write_capacity_proof.hpp"

#include "base/words.hpp"
#include "proofs/write/json_lists.hpp"
#include "proofs/write/write_scheme_proof.hpp"

namespace pircheck {

namespace {

std::string named(const std::vector<std::string>& names, const kernel::VariableSet& set) {
  return join(spell_each(set, [&](kernel::Variable variable) { return names[variable]; }), ",");
}

std::string renaming_keys(const Renaming& renaming) {
  return fmt::format(R"("messages": {}, "databases": {})", ids_json(renaming.messages), ids_json(renaming.databases));
}

std::string scene_json(const kernel::Stage& stage, kernel::SceneId id, const std::vector<kernel::Basic>& basics) {
  const auto draw = [&](const kernel::Draw& each) {
    return fmt::format(R"({{{}, "shares": {}, "with": {}}})", demand_keys(stage.problem().demand(each.demand)),
                       ids_json(each.shared), each.shared.empty() ? "null" : std::to_string(each.earlier.number()));
  };
  const auto symmetry = [](const kernel::SceneSymmetry& each) {
    return fmt::format(R"({{{}, "draws": {}}})", renaming_keys(each.renaming), ids_json(each.draws));
  };
  const kernel::SceneLayout& layout = stage.layouts()[id.index()];
  return fmt::format(
      R"({{"draws":{}, "symmetries":{}, "basics":{}}})", lines(layout.draws, draw), lines(layout.symmetries, symmetry),
      basics_json(basics, [&](const kernel::VariableSet& set) { return named(stage[id].names(), set); }));
}

}  // namespace

std::string capacity_proof_json(const kernel::CapacityProof& proof) {
  const kernel::ProblemConverse& converse = proof.converse;
  const kernel::Stage stage(proof.problem, converse.scenes);
  const auto view = [](const kernel::Viewpoint& each) {
    return fmt::format(R"({{"scene": {}, "draw": {}, {}}})", each.scene.number(), each.draw.number(),
                       renaming_keys(each.renaming));
  };
  const auto axiom = [&](const kernel::SceneAxiom& each) {
    return fmt::format(
        R"({{"axiom": "{}", "weight": "{}", "databases": {}, "given": "{}", "views": {}, "others": {}}})",
        split(kernel::scene_axiom_names, ' ')[static_cast<std::size_t>(each.kind)], each.weight.str(),
        ids_json(each.databases), named(stage.sources().names(), kernel::members_of(each.given)),
        list(each.views, view), list(each.others, view));
  };
  return fmt::format(
      "{{\"kind\": \"capacity\",\n \"problem\": {},\n \"bound\": \"{}\",\n \"scenes\":{},\n \"axioms\":{},\n "
      "\"scheme\": {}}}",
      problem_json(proof.problem), converse.bound.str(),
      lines(stage.scenes(), [&](kernel::SceneId id) { return scene_json(stage, id, converse.basics[id.index()]); }),
      lines(converse.axioms, axiom), proof.scheme ? scheme_proof_json(*proof.scheme) : "null");
}

}  // namespace pircheck
