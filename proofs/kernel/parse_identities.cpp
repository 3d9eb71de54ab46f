#include "proofs/kernel/parse_identities.hpp"

#include "proofs/kernel/parse_scheme.hpp"

namespace pircheck::kernel {

namespace {

// From pairs [number, polynomial].
template <class Key>
std::map<Key, Polynomial> numbered_polynomials(const Settings& settings, const Json& pairs, std::size_t most) {
  std::map<Key, Polynomial> found;
  for (const Json& pair : list(pairs)) {
    const Key key(number(list(pair, 2)[0], most) - 1);
    require(found.emplace(key, polynomial_of(settings, pair[1])).second, "a list gives one number two polynomials");
  }
  return found;
}

PolynomialShifts polynomial_shifts_of(const Settings& settings, const Json& values) {
  PolynomialShifts shifts;
  for (const Json& value : list(values)) {
    const Symbol hidden = symbol_in(settings, value, settings.stripe());
    require(shifts.emplace(hidden, numbered_polynomials<std::size_t>(settings, value[2], settings.noise_names.size()))
                .second,
            "a symbol has two shifts");
  }
  return shifts;
}

}  // namespace

SchemeProof polynomial_scheme_proof(const Json& object) {
  with_keys(object, "kind scheme changes recipes database_privacy eavesdropping security storage rate at_capacity");
  SchemeProof proof{stated_scheme(object["scheme"], SchemeKind::polynomial)};
  const Scheme& scheme = proof.scheme;
  Identities& identities = proof.identities.emplace();
  if (!object["changes"].is_null()) {
    identities.likenesses = each_of_each(object["changes"], [&](const Json& pair) {
      return Likeness{CaseId(number(list(pair, 2)[0], scheme.cases.size()) - 1),
                      numbered_polynomials<RandomId>(scheme, list(pair, 2)[1], scheme.random_names.size())};
    });
  }
  if (!object["recipes"].is_null())
    identities.recipes = each_of_each(object["recipes"], [&](const Json& pairs) {
      return numbered_polynomials<std::size_t>(scheme, pairs, limits::terms);
    });
  const auto names = split(secret_names, ' ');
  for (std::size_t kind = 0; kind < names.size(); ++kind) {
    if (const Json& questions = object[std::string(names[kind])]; !questions.is_null())
      identities.shifts[static_cast<Secret>(kind)] =
          each(questions, [&](const Json& value) { return polynomial_shifts_of(scheme, value); });
  }
  proof.stored = truth(object["storage"]);
  if (!object["rate"].is_null()) proof.rate = rational(object["rate"]);
  proof.at_capacity = truth(object["at_capacity"]);
  return proof;
}

}  // namespace pircheck::kernel
