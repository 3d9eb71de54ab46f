#include "search/converses/layouts.hpp"

#include <set>

#include "scheme/model/demands.hpp"
#include "scheme/model/view.hpp"

namespace pircheck {

namespace {

using kernel::DrawId;
using kernel::SceneLayout;

// The demands are ascending.
SceneLayout layout_of(const Problem& problem, const std::vector<DemandId>& demands, const Group& shared,
                      const Deadline& deadline) {
  SceneLayout layout;
  for (const DemandId demand : demands)
    layout.draws.push_back({demand, DrawId(0), layout.draws.empty() ? Group() : shared});
  for (Renaming& renaming : automorphisms_of(problem, {demands, {shared}}, deadline)) {
    std::vector<DrawId> images;
    images.reserve(demands.size());
    for (const DemandId demand : demands)
      images.emplace_back(static_cast<std::size_t>(
          std::ranges::lower_bound(demands, image_of(problem, renaming, demand)) - demands.begin()));
    layout.symmetries.push_back({std::move(renaming), std::move(images)});
  }
  return layout;
}

// One of each orbit.
std::vector<Group> unlike_groups(const Problem& problem, const std::vector<Renaming>& generators) {
  std::set<Group> seen;
  std::vector<Group> groups;
  for (const Group& group : colluding_groups(problem)) {
    if (group.size() == problem.databases.size() || !seen.insert(group).second) continue;
    groups.push_back(group);
    for (std::vector<Group> queue{group}; !queue.empty();) {
      const Group member = queue.back();
      queue.pop_back();
      for (const Renaming& generator : generators) {
        if (seen.insert(generator(member)).second) queue.push_back(generator(member));
      }
    }
  }
  return groups;
}

}  // namespace

Layouts plain_layouts(const Problem& problem, const Deadline& deadline) {
  Layouts layouts;
  for (const DemandId demand : chosen_in(transports_to(problem, automorphisms_of(problem, {}, deadline))))
    layouts.push_back(layout_of(problem, {demand}, {}, deadline));
  return layouts;
}

// The demands for what the group holds gain most from sharing its answer. Each orbit of demands needs a draw.
std::vector<SceneLayout> coupled_layouts(const kernel::Sources& sources, std::size_t most_variables,
                                         const Deadline& deadline) {
  const Problem& problem = sources.problem();
  if (problem.allow.any() || averages_over_known(problem)) return {};
  const std::vector<Renaming> generators = automorphisms_of(problem, {}, deadline);
  std::vector<SceneLayout> layouts;
  for (const Group& group : unlike_groups(problem, generators)) {
    kernel::Bits held = 0;
    for (const DatabaseId database : group) held |= sources.involved(sources.holdings(database));
    std::vector<DemandId> near;
    std::vector<DemandId> all;
    for (const DemandId demand : problem.demand_ids()) {
      if ((sources.involved(sources.of(problem.demand(demand).wanted_items())) & held) != 0) near.push_back(demand);
      all.push_back(demand);
    }
    const std::size_t each = problem.databases.size() - group.size() + (problem.cache.size() > 0 ? 1 : 0);
    std::set<std::vector<DemandId>> tried;
    for (const auto& some :
         {std::vector(near.begin(), near.begin() + std::min<std::ptrdiff_t>(2, std::ssize(near))), near, all}) {
      const std::vector<DemandId> demands = chosen_in(transports_to(problem, generators, some));
      if (demands.size() > 1 && sources.names().size() + group.size() + each * demands.size() <= most_variables &&
          tried.insert(demands).second)
        layouts.push_back(layout_of(problem, demands, group, deadline));
    }
  }
  return layouts;
}

}  // namespace pircheck
