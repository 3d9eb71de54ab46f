#include "scheme/model/settings.hpp"

#include <fmt/format.h>

namespace pircheck {

std::optional<Fault> fault_in(const Settings& settings) {
  if (auto fault = fault_in(static_cast<const Problem&>(settings))) return fault;
  if (settings.together() && !settings.lengths.empty())
    return Fault{"randomize", "messages of different lengths cannot share a permutation or a matrix",
                 "leave out 'together', or give them one length"};
  if (settings.randomize != Randomize::none && !settings.together() && settings.has_sums())
    return Fault{
        "randomize",
        "a sum of messages is wanted or known, and randomizing each message by itself would make it another sum",
        fmt::format("write 'randomize {} together'", name_of(settings.randomize))};
  return std::nullopt;
}

}  // namespace pircheck
