#include "search/schemes/expansion.hpp"

#include <set>

namespace pircheck {

namespace {

void require_few_cases(std::size_t cases) {
  constexpr std::size_t most_cases = 300'000;
  if (cases > most_cases) throw Undecided("its best scheme has too many cases to write out");
}

}  // namespace

std::set<std::pair<DemandId, Tuple>> orbit_of(const Choice& choice, const Queries& queries,
                                              const std::vector<QueryMap>& symmetries, const Deadline& deadline) {
  std::set<std::pair<DemandId, Tuple>> orbit{{choice.demand, choice.tuple}};
  for (std::vector queue{orbit.begin()}; !queue.empty();) {
    deadline.check();
    require_few_cases(orbit.size());
    const auto& [demand, tuple] = *queue.back();
    queue.pop_back();
    for (const QueryMap& map : symmetries) {
      Tuple image(tuple.size());
      for (const DatabaseId database : queries.settings().databases)
        image[map.databases[database.index()].index()] = map.queries[tuple[database.index()].index()];
      if (const auto [found, added] = orbit.emplace(map.demands[demand.index()], std::move(image)); added)
        queue.push_back(found);
    }
  }
  return orbit;
}

Scheme expanded(const std::vector<Choice>& choices, const Queries& queries, const std::vector<QueryMap>& symmetries,
                const Deadline& deadline) {
  std::map<std::pair<DemandId, Tuple>, Rational> cases;
  for (const Choice& choice : choices) {
    const auto orbit = orbit_of(choice, queries, symmetries, deadline);
    const Rational each =
        choice.probability / std::ranges::count(orbit, choice.demand, &std::pair<DemandId, Tuple>::first);
    for (const auto& member : orbit) cases[member] += each;
    require_few_cases(cases.size());
  }
  Scheme scheme(queries.settings());
  for (const auto& [sent, probability] : cases) {
    scheme.cases.push_back({sent.first, probability});
    for (const QueryId query : sent.second) {
      for (const Packed row : queries.rows(query)) scheme.rows.add_row(queries.terms_of(row));
      scheme.end_query();
    }
  }
  return scheme;
}

}  // namespace pircheck
