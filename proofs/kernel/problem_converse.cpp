#include "proofs/kernel/problem_converse.hpp"

#include "scheme/model/demands.hpp"

namespace pircheck::kernel {

namespace {

void add_conditional(std::vector<SceneTerm>& form, SceneId scene, Bits set, Bits given, const Rational& weight) {
  if (set == 0) return;
  form.push_back({scene, set | given, weight});
  if (given != 0) form.push_back({scene, given, -weight});
}

Bits holdings_of(const Sources& sources, const Group& group) {
  Bits set = 0;
  for (const DatabaseId database : group) set |= sources.holdings(database);
  return set;
}

}  // namespace

std::vector<IdRange<DemandId>> privacy_classes(const Problem& problem) {
  if (averages_over_known(problem)) return problem.wanted_sets();
  std::vector<IdRange<DemandId>> classes;
  for (const DemandId demand : problem.demand_ids()) classes.push_back({demand, demand.next()});
  return classes;
}

std::optional<Rational> allowed_distance(const Allowance& allow) {
  return allow.leakage ? std::min(*allow.leakage - 1, allow.distance.value_or(1)) : allow.distance;
}

Stage::Stage(const Problem& problem, const std::vector<SceneLayout>& layouts) : sources_(problem), layouts_(layouts) {
  for (const SceneLayout& layout : layouts) {
    require(!layout.draws.empty(), "a scene has no draw");
    scenes_.emplace_back(sources_, layout);
  }
}

DemandId Stage::class_of(const std::vector<Viewpoint>& views) const {
  std::vector<DemandId> shown;
  for (const Viewpoint& view : views) {
    require(view.scene < scenes().end() && view.draw < (*this)[view.scene].draws().end(), "an axiom speaks of no draw");
    require(is_automorphism(problem(), view.renaming), "an axiom's renaming changes the problem");
    const DemandId drawn = layouts_[view.scene.index()].draws[view.draw.index()].demand;
    shown.push_back(id_of(problem(), view.renaming.inverse()(problem().demand(drawn))).value());
  }
  std::ranges::sort(shown);
  require(!shown.empty() && std::ranges::adjacent_find(shown) == shown.end(),
          "an axiom has no view, or one demand twice");
  const auto is_it = [&](const IdRange<DemandId>& run) {
    return run.first == shown[0] && run.size() == shown.size() && run.contains(shown.back());
  };
  return std::ranges::any_of(privacy_classes(problem()), is_it) ? shown[0] : problem().demand_ids().end();
}

void Stage::require_legal(const SceneAxiom& axiom) const {
  using enum SceneAxiom::Kind;
  const Problem& stated = problem();
  const std::size_t size = axiom.databases.size();
  const DemandId first = class_of(axiom.views);
  require(axiom.is_equality() || axiom.weight.sign() > 0, "an inequality has a weight that is not positive");
  require(holds_all(sources_.all(), axiom.given), "an axiom is given more than sources");
  if (!axiom.compares()) {
    require(axiom.views.size() == 1 && axiom.others.empty() && (axiom.kind == rank || axiom.given == 0),
            "an axiom about one draw has more");
    require(axiom.kind != download || size <= stated.databases.size() - stated.absent.size(),
            "a download counts absent databases");
    require(axiom.kind != database_privacy || stated.symmetric, "the problem is not symmetric");
    require(axiom.kind != eavesdropping || size <= stated.eavesdrop.size(), "the problem has no such eavesdropper");
    require(axiom.kind != security || size <= stated.secure.size(),
            "the problem does not ask these stores to be secure");
    return;
  }
  const DemandId second = class_of(axiom.others);
  require(std::max(first, second) < stated.demand_ids().end(), "an axiom does not average over a want's known sets");
  require(may_collude(stated, axiom.databases), "privacy is used for databases that do not collude");
  require(axiom.kind != privacy || !stated.allow.any() || first == second, "the problem allows a leak");
  require(axiom.kind != ratio || stated.allow.ratio, "the problem does not bound the ratio");
  require(axiom.kind != distance || allowed_distance(stated.allow), "the problem does not bound the distance");
}

std::vector<SceneTerm> Stage::form_of(const SceneAxiom& axiom) const {
  using enum SceneAxiom::Kind;
  std::vector<SceneTerm> form;
  const auto given_in = [&](const Viewpoint& view) {
    return bits_of(permuted(members_of(axiom.given), sources_.permutation(view.renaming)));
  };
  const Viewpoint& first = axiom.views.at(0);
  const Scene& scene = (*this)[first.scene];
  const Group group = first.renaming(axiom.databases);
  if (axiom.kind == download) {
    for (const DatabaseId database : group) form.push_back({first.scene, scene.answers(first.draw, {database}), -1});
  } else if (axiom.kind == rank) {
    add_conditional(form, first.scene, given_in(first), axiom.given & sources_.noise(), 1);
    form.push_back({first.scene, 0, -Rational(sources_.span(axiom.given).rank)});
  } else if (!axiom.compares()) {
    const Bits seen = axiom.kind == security ? holdings_of(sources_, group) : scene.answers(first.draw, group);
    const Bits given = axiom.kind == database_privacy ? scene.wanted(first.draw) | scene.held(first.draw) : 0;
    add_conditional(form, first.scene, seen, given, 1);
    add_conditional(form, first.scene, seen, given | sources_.messages(), -1);
  } else {
    const Rational factor = axiom.kind == ratio ? problem().allow.ratio.value() : 1;
    for (const auto& [views, weight] : {std::pair(&axiom.views, factor), {&axiom.others, -1}}) {
      for (const Viewpoint& view : *views)
        add_conditional(form, view.scene, (*this)[view.scene].answers(view.draw, view.renaming(axiom.databases)),
                        given_in(view), weight / views->size());
    }
    if (axiom.kind == distance)
      add_conditional(form, first.scene, holdings_of(sources_, group), given_in(first),
                      allowed_distance(problem().allow).value());
  }
  return form;
}

// The steps add up to downloads·D − symbols ≥ 0.
Rational bound_from(const Problem& problem, const ProblemConverse& proof) {
  const Stage stage(problem, proof.scenes);
  require(proof.basics.size() == proof.scenes.size(), "a scene has no list of basic inequalities");
  std::vector<Form> sums(proof.scenes.size());
  Rational symbols;
  Rational downloads;
  const auto add = [&](SceneId scene, Bits set, const Rational& coefficient) {
    const Scene::Reduced reduced = set == 0 ? Scene::Reduced{1, 0} : stage[scene].reduce(set);
    symbols -= coefficient * reduced.symbols;
    if (reduced.rest != 0) add_term(sums[scene.index()], members_of(reduced.rest), coefficient);
  };
  for (const SceneAxiom& axiom : proof.axioms) {
    stage.require_legal(axiom);
    if (axiom.kind == SceneAxiom::Kind::download) downloads += axiom.weight;
    for (const SceneTerm& term : stage.form_of(axiom)) add(term.scene, term.set, axiom.weight * term.coefficient);
  }
  for (const SceneId scene : stage.scenes()) {
    const std::size_t variables = stage[scene].names().size();
    Form steps;
    add_steps(steps, proof.basics[scene.index()]);
    for (const auto& [set, coefficient] : steps) {
      require(set.back() < variables, "a basic inequality has no variable of its scene");
      add(scene, bits_of(set), coefficient);
    }
    require(Orbits(stage[scene].symmetries(), members_of(bit(variables) - 1), variables).cancels(sums[scene.index()]),
            "the entropies in the weighted sum do not cancel");
  }
  require(symbols.sign() > 0, "the weighted sum does not bound the download");
  return problem.expected_wanted_symbols() * downloads / symbols;
}

}  // namespace pircheck::kernel
