#include "scheme/model/overrides.hpp"

#include <fmt/format.h>

namespace pircheck {

void Overrides::apply(Settings& settings) const {
  settings.field = field.value_or(settings.field);
  settings.collude = collude.value_or(settings.collude);
  settings.randomize = randomize.value_or(settings.randomize);
  settings.order = order.value_or(settings.order);
  if (collude) settings.patterns.clear();
  if (patterns) settings.collude = GroupSize(1);
  settings.patterns = patterns.value_or(settings.patterns);
  settings.absent = absent.value_or(settings.absent);
  settings.byzantine = byzantine.value_or(settings.byzantine);
  settings.eavesdrop = eavesdrop.value_or(settings.eavesdrop);
  settings.secure = secure.value_or(settings.secure);
  settings.symmetric = symmetric.value_or(settings.symmetric);
  settings.hides_known = hides_known.value_or(settings.hides_known);
  settings.noise_names = noise_names.value_or(settings.noise_names);
  settings.allow.override_with(allow);
  if (settings.collude.size() > settings.databases.size()) {
    throw InputError(fmt::format("{} databases cannot collude when there are only {}; lower --collude",
                                 settings.collude.size(), settings.databases.size()));
  }
}

std::optional<Fault> set_mds_code(Settings& settings, std::size_t dimension) {
  const std::size_t n = settings.databases.size();
  if (dimension > n || dimension * n > limits::symbols)
    return Fault{"code", fmt::format("there is no room for an MDS code of dimension {} on {} databases", dimension, n),
                 "lower the dimension"};
  if (settings.field.size() < n) {
    return Fault{
        "code",
        fmt::format("this code needs a field of at least {} elements, and GF({}) has fewer", n, settings.field.size()),
        fmt::format("add 'field {0}', or --field {0}", Field::at_least(n).size())};
  }
  settings.code = vandermonde_code(settings.databases, dimension, settings.field);
  return std::nullopt;
}

}  // namespace pircheck
