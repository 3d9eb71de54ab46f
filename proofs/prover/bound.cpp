#include "proofs/prover/bound.hpp"

#include <algorithm>
#include <set>

namespace pircheck {

namespace {

using namespace kernel;

// The corners of the convex hull that no other point is below and left of.
std::vector<Pair> corners_of(const std::set<Pair>& points) {
  std::vector<Pair> hull;
  const auto turns_left = [](const Pair& a, const Pair& b, const Pair& c) {
    return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  };
  for (const Pair& point : points) {
    if (!hull.empty() && point[1] >= hull.back()[1]) continue;
    while (hull.size() > 1 && !turns_left(hull.end()[-2], hull.back(), point)) hull.pop_back();
    hull.push_back(point);
  }
  return hull;
}

// The weights that are constant along each side of the hull, the two rays included.
std::vector<Pair> normals_of(const std::vector<Pair>& corners) {
  std::vector<Pair> normals{{1, 0}};
  for (std::size_t next = 1; next < corners.size(); ++next) {
    const Rational slope = (corners[next - 1][1] - corners[next][1]) / (corners[next][0] - corners[next - 1][0]);
    normals.push_back({slope.numerator(), slope.denominator()});
  }
  normals.push_back({0, 1});
  return normals;
}

}  // namespace

Findings find_bound(const Problem& problem, const ProverOptions& options) {
  Form objective;
  add_form(objective, problem.objectives.at(0).form, problem.maximize ? -1 : 1);
  return Model(problem, options).ask(objective, Goal::minimum);
}

// Minimizing along a side's normal either proves that side or finds a point beyond it.
Tradeoff find_tradeoff(const Problem& problem, const ProverOptions& options) {
  Model model(problem, options);
  const std::array axes{problem.objectives.at(0).form, problem.objectives.at(1).form};
  std::set<Pair> points;
  std::map<Pair, Tradeoff::Side> proved;
  Tradeoff result{Verdict::pass, {}, {}, {}, {}};
  while (result.verdict == Verdict::pass) {
    const std::vector<Pair> normals = normals_of(result.corners);
    const auto open = std::ranges::find_if(normals, [&](const Pair& normal) { return !proved.contains(normal); });
    if (open == normals.end()) {
      std::erase_if(proved, [&](const auto& side) { return std::ranges::count(normals, side.first) == 0; });
      break;
    }
    const Pair& weights = *open;
    Form objective;
    for (const std::size_t axis : {0U, 1U}) add_form(objective, axes[axis], weights[axis]);
    const Findings findings = model.ask(objective, Goal::minimum);
    if (findings.proof) proved.insert({weights, {weights, findings.lower.value(), *findings.proof}});
    if (findings.point) points.insert({findings.point->evaluate(axes[0]), findings.point->evaluate(axes[1])});
    result.corners = corners_of(points);
    result.contradiction = findings.contradiction;
    result.note = findings.descent ? problem.objectives[weights[0].is_zero() ? 1 : 0].text + " has no least value"
                                   : findings.note;
    if (!findings.lower || findings.lower != findings.upper)
      result.verdict = findings.descent ? Verdict::fail : Verdict::unknown;
  }
  for (auto& [weights, side] : proved) result.sides.push_back(std::move(side));
  std::ranges::sort(result.sides, [](const auto& a, const auto& b) {
    return a.weights[0] * b.weights[1] > b.weights[0] * a.weights[1];
  });
  return result;
}

}  // namespace pircheck
