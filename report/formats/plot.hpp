#pragma once

#include "report/formats/proof_json.hpp"

namespace pircheck {

constexpr std::size_t most_plotted_lines = 24;

// Capacity against K as SVG, a line for each N, with its limit dashed.
std::string capacity_plot(const std::vector<CapacityRow>& rows);

}  // namespace pircheck
