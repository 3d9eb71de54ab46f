#include "report/formats/plot.hpp"

#include "report/formats/svg.hpp"

namespace pircheck {

namespace {

// Okabe and Ito's palette, which colour-blind readers can tell apart.
constexpr std::array colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"};

struct Curve {
  std::map<MessageCount, double> capacities;
  std::optional<double> limit;
};

// 1, 2, 5, 10, …: the first that leaves at most a dozen ticks.
std::size_t tick_step(std::size_t span) {
  for (std::size_t power = 1;; power *= 10) {
    for (const std::size_t step : {power, 2 * power, 5 * power}) {
      if (span <= 12 * step) return step;
    }
  }
}

double height_of(double capacity) { return bottom - (bottom - top) * capacity; }

}  // namespace

std::string capacity_plot(const std::vector<CapacityRow>& rows) {
  std::map<DatabaseCount, Curve> curves;
  for (const CapacityRow& row : rows) {
    if (!row.capacity) continue;
    curves[row.size.databases].capacities[row.size.messages] = row.capacity->value.approximate();
    if (row.earlier) curves[row.size.databases].limit = row.earlier->approximate();
  }
  const std::size_t first = curves.begin()->second.capacities.begin()->first.size();
  const std::size_t last = curves.begin()->second.capacities.rbegin()->first.size();
  const auto place_of = [&](std::size_t messages) {
    return left + (right - left) *
                      (first == last ? 0.5 : static_cast<double>(messages - first) / static_cast<double>(last - first));
  };

  const std::size_t collude = rows[0].collude.size();
  const std::string title =
      fmt::format("PIR capacity{}{}", collude > 1 ? fmt::format(" with {} colluding", collude) : "",
                  rows[0].earlier ? fmt::format("; dashed: the limit 1 - {}/N", collude) : "");
  std::string svg = frame(title, "messages K", "capacity");
  for (int tenths = 0; tenths <= 10; tenths += 2) {
    const double y = height_of(tenths / 10.0);
    svg += line({left, y}, {right, y}, "stroke=\"#e3e6ea\"") +
           label({left - 10, y + 4}, fmt::format("{:.1f}", tenths / 10.0), "end");
  }
  const std::size_t step = tick_step(last - first);
  for (std::size_t tick = (first + step - 1) / step * step; tick <= last; tick += step) {
    svg += line({place_of(tick), bottom}, {place_of(tick), bottom + 5}, "stroke=\"#888\"") +
           label({place_of(tick), bottom + 20}, std::to_string(tick));
  }
  std::size_t drawn = 0;
  for (auto entry = curves.rbegin(); entry != curves.rend(); ++entry, ++drawn) {
    const auto& [databases, curve] = *entry;
    const char* colour = colours.at(drawn % colours.size());
    std::string points;
    for (const auto& [messages, capacity] : curve.capacities) {
      const Point at{place_of(messages.size()), height_of(capacity)};
      points += fmt::format("{:.1f},{:.1f} ", at.x, at.y);
      if (curve.capacities.size() <= 40)
        svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"3\" fill=\"{}\"/>\n", at.x, at.y, colour);
    }
    const std::string look = fmt::format(R"(stroke="{}" stroke-width="2")", colour);
    const double key = top + 16 * static_cast<double>(drawn);
    svg += fmt::format("<polyline points=\"{}\" fill=\"none\" {}/>\n", points, look);
    if (curve.limit)
      svg += line({left, height_of(*curve.limit)}, {right, height_of(*curve.limit)},
                  fmt::format(R"(stroke="{}" stroke-dasharray="4 4" opacity=".6")", colour));
    svg += line({right + 20, key}, {right + 40, key}, look) +
           label({right + 46, key + 4}, fmt::format("N = {}", databases.size()), "start");
  }
  return svg + "</svg>\n";
}

}  // namespace pircheck
