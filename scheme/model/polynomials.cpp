#include "scheme/model/polynomials.hpp"

#include <set>

namespace pircheck {

void add_reduced(Field field, const Polynomial& part, Element factor, Polynomial& sum) {
  for (const auto& [monomial, value] : part) {
    Monomial lowered;
    for (auto run = monomial.begin(); run != monomial.end();) {
      const auto past = std::upper_bound(run, monomial.end(), *run);
      lowered.insert(lowered.end(), 1 + static_cast<std::size_t>(past - run - 1) % (field.size() - 1), *run);
      run = past;
    }
    Element& total = sum[lowered];
    total = field.add(total, field.multiply(factor, value));
    if (total == 0) sum.erase(lowered);
  }
}

void add_product(Field field, const Polynomial& a, const Polynomial& b, Polynomial& sum) {
  for (const auto& [left, factor] : a) {
    if (left.empty()) add_reduced(field, b, factor, sum);
    if (left.empty()) continue;
    for (const auto& [right, value] : b) {
      Monomial product;
      std::ranges::merge(left, right, std::back_inserter(product));
      add_reduced(field, {{std::move(product), value}}, factor, sum);
    }
  }
}

// A polynomial of degree d in one element stays nonzero for one of any d + 1 values of it.
RandomValues values_off_roots(const Settings& settings, Polynomial polynomial) {
  const Field field = settings.field;
  RandomValues values(settings.random_names.size());
  // Elements outside a shortest monomial can be 0.
  const Monomial shortest =
      std::ranges::min_element(polynomial, {}, [](const auto& entry) { return entry.first.size(); })->first;
  const std::set<RandomId> moved(shortest.begin(), shortest.end());
  std::erase_if(polynomial, [&](const auto& entry) {
    return !std::ranges::all_of(entry.first, [&](RandomId id) { return moved.contains(id); });
  });
  for (const RandomId random : moved) {
    Polynomial rest;
    for (Element& value = values[random.index()];; ++value) {
      for (const auto& entry : polynomial) {
        Monomial monomial = entry.first;
        Element factor = entry.second;
        for (std::size_t power = std::erase(monomial, random); power > 0; --power)
          factor = field.multiply(factor, value);
        add_reduced(field, {{monomial, 1}}, factor, rest);
      }
      if (!rest.empty()) break;
      ensure(value + 1 < field.size(), "a reduced polynomial vanishes everywhere");
    }
    polynomial = std::move(rest);
  }
  return values;
}

}  // namespace pircheck
