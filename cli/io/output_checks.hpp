// Refuses, before any work, an output that cannot be made or that would destroy something. Throws InputError.
#pragma once

#include <string>
#include <vector>

namespace pircheck::cli {

struct Paths {
  std::vector<std::string> inputs;
  std::vector<std::string> outputs;  // empty ones are passed over
};

// No output may replace an input or another output.
void check_outputs(const Paths& paths);

// Nor may a report, a plot or a certificate take the place of any scheme or problem: "--html a.pir b.pir" is a slip.
void check_reports(const Paths& paths);

}  // namespace pircheck::cli
