// One scheme at several sizes. Each is built only when it is checked.
#pragma once

#include "cli/flags/scheme_flags.hpp"
#include "report/formats/rendering.hpp"

namespace pircheck::cli {

struct Sweep {
  std::size_t size;
  std::string heading;
  std::function<Rendering(std::size_t index, const VerifyOptions&)> check;
};

// Every size is checked against the limits first. The result refers to the flags.
Sweep builtin_sweep(const SchemeFlags& flags, const VerifyOptions& options, Formats formats);

// Each file at every combination of its parameters, the smallest first.
Sweep formula_sweep(const std::vector<Path>& paths, const ReadOptions& reading, const Deadline& deadline,
                    Formats formats);

}  // namespace pircheck::cli
