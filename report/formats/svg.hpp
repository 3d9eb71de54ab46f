// What the plots share.
#pragma once

#include <fmt/format.h>

#include "report/formats/markup.hpp"

namespace pircheck {

// The edges of the area between the axes.
constexpr double left = 64;
constexpr double right = 620;
constexpr double top = 48;
constexpr double bottom = 420;

struct Point {
  double x;
  double y;
};

inline std::string line(Point from, Point to, std::string_view look) {
  return fmt::format("<line x1=\"{:.1f}\" y1=\"{:.1f}\" x2=\"{:.1f}\" y2=\"{:.1f}\" {}/>\n", from.x, from.y, to.x, to.y,
                     look);
}

inline std::string label(Point at, std::string_view text, const char* anchor = "middle") {
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", at.x, at.y, anchor,
                     escaped(text));
}

// All but the closing tag.
inline std::string frame(std::string_view title, std::string_view across, std::string_view upwards) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 480" width="760" height="480" font-family="sans-serif" font-size="13">
<title>{}</title>
<rect width="760" height="480" fill="#fff"/>
)",
      escaped(title));
  svg += label({(left + right) / 2, 26}, title) + label({(left + right) / 2, bottom + 44}, across);
  svg += "<g transform=\"rotate(-90)\">" + label({-(top + bottom) / 2, 20}, upwards) + "</g>\n";
  return svg;
}

}  // namespace pircheck
