#include "report/formats/tradeoff_plot.hpp"

#include <cmath>

#include "report/formats/svg.hpp"

namespace pircheck {

namespace {

// From 0 or below, to beyond the values, in round steps.
struct Axis {
  double step;
  double first;
  int steps;

  Axis(double least, double most) {
    const auto finite = [](double value) { return std::clamp(value, -1e300, 1e300); };
    least = std::min(0.0, finite(least));
    const double span = finite(most) - least > 1e-300 ? 1.2 * (finite(most) - least) : 1;
    const double power = std::pow(10, std::floor(std::log10(span / 8)));
    step = power * (span / power <= 10 ? 1 : span / power <= 20 ? 2 : span / power <= 50 ? 5 : 10);
    first = std::floor(least / step) * step;
    steps = static_cast<int>(std::ceil((least + span - first) / step));
  }

  [[nodiscard]] double share(double value) const { return std::clamp((value - first) / (step * steps), 0.0, 1.0); }
};

}  // namespace

std::string tradeoff_plot(const PlotNames& names, const std::vector<Pair>& corners) {
  constexpr double far_right = right + 100;  // there is no key
  const Axis across(corners.front()[0].approximate(), corners.back()[0].approximate());
  const Axis upwards(corners.back()[1].approximate(), corners.front()[1].approximate());
  const auto x_of = [&](double value) { return left + (far_right - left) * across.share(value); };
  const auto y_of = [&](double value) { return bottom - (bottom - top) * upwards.share(value); };
  std::string svg = frame(names.title, names.across, names.upwards);
  for (int tick = 0; tick <= across.steps; ++tick) {
    const double value = across.first + tick * across.step;
    svg += line({x_of(value), top}, {x_of(value), bottom}, "stroke=\"#e3e6ea\"") +
           label({x_of(value), bottom + 20}, fmt::format("{:.4g}", value));
  }
  for (int tick = 0; tick <= upwards.steps; ++tick) {
    const double value = upwards.first + tick * upwards.step;
    svg += line({left, y_of(value)}, {far_right, y_of(value)}, "stroke=\"#e3e6ea\"") +
           label({left - 10, y_of(value) + 4}, fmt::format("{:.4g}", value), "end");
  }
  std::string points = fmt::format("{:.1f},{:.1f} ", x_of(corners.front()[0].approximate()), top);
  std::string marks;
  for (const Pair& corner : corners) {
    const Point at{x_of(corner[0].approximate()), y_of(corner[1].approximate())};
    points += fmt::format("{:.1f},{:.1f} ", at.x, at.y);
    marks += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"4\" fill=\"#0072B2\"/>\n", at.x, at.y) +
             label({at.x + 8, at.y - 8}, fmt::format("({}, {})", corner[0].brief(12), corner[1].brief(12)), "start");
  }
  points += fmt::format("{:.1f},{:.1f}", far_right, y_of(corners.back()[1].approximate()));
  svg +=
      fmt::format("<polygon points=\"{} {:.1f},{:.1f}\" fill=\"#0072B2\" opacity=\".08\"/>\n", points, far_right, top);
  return svg + fmt::format("<polyline points=\"{}\" fill=\"none\" stroke=\"#0072B2\" stroke-width=\"2\"/>\n{}</svg>\n",
                           points, marks);
}

}  // namespace pircheck
