#include "proofs/write/write_scheme_proof.hpp"

#include "base/words.hpp"
#include "proofs/write/json_lists.hpp"

namespace pircheck {

namespace {

template <class Third>
std::string triple(const Settings& settings, Symbol symbol, const Third& third) {
  if (settings.is_noise(symbol.message))
    return fmt::format("[0,{},{}]", symbol.message.number() - settings.messages.size(), third);
  return fmt::format("[{},{},{}]", symbol.message.number(), symbol.position.number(), third);
}

std::int64_t coefficient_json(Coefficient coefficient) {
  return coefficient.is_constant() ? coefficient.constant()
                                   : -1 - static_cast<std::int64_t>(coefficient.polynomial_index());
}

std::string polynomial_json(const Polynomial& polynomial) {
  if (polynomial.size() == 1 && polynomial.begin()->first.empty()) return std::to_string(polynomial.begin()->second);
  return list(polynomial, [](const auto& term) {
    return fmt::format("[{}{}{}", term.second, term.first.empty() ? "" : ",", ids_json(term.first).substr(1));
  });
}

std::string row_json(const Settings& settings, Row row) {
  return list(row, [&](const Term& term) { return triple(settings, term.symbol, coefficient_json(term.coefficient)); });
}

template <class Entry, class Write>
std::string each_row(const FlatRows<Entry>& rows, const Write& write) {
  return list(Count<RowId>(rows.size()), [&](RowId row) { return write(rows[row.index()]); });
}

std::string fraction_json(const std::optional<Rational>& number) { return number ? quote(number->str()) : "null"; }

enum class Extensions { none, for_scheme, for_problem };

// A problem has no cases to say what its demands are.
std::string variations_json(const Settings& settings, Extensions extensions) {
  const auto share = [](const std::vector<Element>& values) {
    return list(values, [](Element value) { return std::to_string(value); });
  };
  const auto held = [&](const FlatRows<Term>& rows) {
    return each_row(rows, [&](Row row) { return row_json(settings, row); });
  };
  std::string plain;
  for (const SettingRule& rule : setting_table()) {
    if (const auto* size = std::get_if<SettingOf<GroupSize>>(&rule.value))
      plain += fmt::format(R"("{}": {}, )", rule.json, (settings.**size).size());
    if (const auto* on = std::get_if<SettingOf<bool>>(&rule.value))
      plain += fmt::format(R"("{}": {}, )", rule.json, settings.**on);
  }
  if (extensions != Extensions::none) {
    plain += fmt::format(R"("lengths": {}, "prior": {}, "cache": {}, "demands": {}, )",
                         list(settings.lengths, [](Length length) { return std::to_string(length.size()); }),
                         list(settings.prior, [](const Rational& chance) { return quote(chance.str()); }),
                         held(settings.cache),
                         list(extensions == Extensions::for_problem || settings.lists_demands() ? settings.demands
                                                                                                : std::vector<Demand>(),
                              [](const Demand& demand) { return "{" + demand_keys(demand) + "}"; }));
  }
  return fmt::format(
      R"("groups": {}, "noise": {}, "code": {}, "store": {}, {}"allow": {{"ratio": {}, "distance": {}, "leakage": {}}}, )",
      list(settings.patterns, ids_json<Group>), settings.noise_names.size(), list(settings.code, share),
      list(settings.store, held), plain, fraction_json(settings.allow.ratio), fraction_json(settings.allow.distance),
      fraction_json(settings.allow.leakage));
}

std::string sent_json(const Scheme& scheme, CaseId id) {
  const auto value = [](const SentValue& each) {
    return fmt::format("[{},{},{}]", each.entry.number(), coefficient_json(each.element), each.text);
  };
  if (!scheme.sent.is_given()) return "null";
  return list(
      scheme.databases, [&](DatabaseId database) { return list(scheme.received(id, database), value); }, ", ");
}

std::string scheme_json(const Scheme& scheme, bool general, bool polynomial = false) {
  const auto case_json = [&](CaseId id) {
    const Demand demand = scheme.demand(scheme.at(id).want);
    const auto query = [&](DatabaseId database) {
      return list(scheme.query(id, database), [&](RowId row) { return row_json(scheme, scheme.row(row)); });
    };
    return fmt::format(R"({{{}, "probability": "{}", "queries": {}{}}})",
                       general ? demand_keys(demand) : fmt::format(R"("want": {})", demand.wanted[0].number()),
                       scheme.at(id).probability.str(), list(scheme.databases, query, ", "),
                       polynomial ? R"(, "sent": )" + sent_json(scheme, id) : "");
  };
  return fmt::format(
      R"({{"databases": {}, "messages": {}, "length": {}, "field": {}, "randomize": "{}", "order": "{}", "collude": {}, {}{}"cases":{}}})",
      scheme.databases.size(), scheme.messages.size(), scheme.length.size(), scheme.field.size(),
      name_of(scheme.randomize), name_of(scheme.order), scheme.collude.size(),
      general
          ? variations_json(scheme, polynomial || scheme.needs_format_3() ? Extensions::for_scheme : Extensions::none)
          : "",
      polynomial ? fmt::format(R"("random": {}, "polynomials": {}, )", scheme.random_names.size(),
                               list(scheme.polynomials, polynomial_json))
                 : "",
      lines(scheme.case_ids(), case_json));
}

template <class Shifts, class Write>
std::string secrecy_json(const std::map<Secret, Shifts>& shifts, const Write& write, bool stored) {
  std::string text;
  const auto names = split(kernel::secret_names, ' ');
  for (std::size_t kind = 0; kind < names.size(); ++kind) {
    const auto found = shifts.find(static_cast<Secret>(kind));
    text += fmt::format(",\n \"{}\":{}", names[kind], found == shifts.end() ? " null" : lines(found->second, write));
  }
  return text + fmt::format(",\n \"storage\": {},\n", stored);
}

std::string further_parts_json(const kernel::SchemeProof& proof) {
  const Scheme& scheme = proof.scheme;
  const auto image = [](Row row) {
    return list(row, [](const Term& term) {
      return fmt::format("[{},{}]", term.symbol.position.number(), term.coefficient.constant());
    });
  };
  const auto mixing = [&](const kernel::Mixing& matrices) {
    return list(matrices, [&](const FlatRows<Term>& matrix) { return each_row(matrix, image); });
  };
  const auto change = [&](const Term& term) {
    return fmt::format("[{},{}]", term.symbol.message.number() - scheme.messages.size(), term.coefficient.constant());
  };
  const auto shifts = [&](const kernel::Shifts& by_symbol) {
    return list(by_symbol, [&](const auto& entry) { return triple(scheme, entry.first, list(entry.second, change)); });
  };
  const std::string text =
      R"( "matrices":)" + (proof.mixings
                               ? lines(*proof.mixings, [&](const auto& by_case) { return list(by_case, mixing, ", "); })
                               : " null");
  return text + secrecy_json(proof.shifts, shifts, proof.stored);
}

std::string identities_json(const kernel::SchemeProof& proof, const kernel::Identities& identities) {
  const auto weights = [](const kernel::Weights& each) {
    return list(
        each, [](const auto& entry) { return fmt::format("[{},{}]", entry.first + 1, polynomial_json(entry.second)); });
  };
  const auto image = [](const auto& entry) {
    return fmt::format("[{},{}]", entry.first.number(), polynomial_json(entry.second));
  };
  const auto changes = [&](const std::vector<kernel::Likeness>& by_case) {
    return list(
        by_case,
        [&](const kernel::Likeness& each) {
          return fmt::format("[{},{}]", each.like.number(), list(each.moved, image));
        },
        ", ");
  };
  const auto recipe = [&](const kernel::PolynomialRecipe& by_symbol) { return list(by_symbol, weights); };
  const auto shifts = [&](const kernel::PolynomialShifts& by_symbol) {
    return list(by_symbol, [&](const auto& entry) { return triple(proof.scheme, entry.first, weights(entry.second)); });
  };
  return fmt::format(
      "{{\"kind\": \"polynomial_scheme\",\n \"scheme\": {},\n \"changes\":{},\n \"recipes\":{}{} \"rate\": {}, "
      "\"at_capacity\": {}}}",
      scheme_json(proof.scheme, true, true), identities.likenesses ? lines(*identities.likenesses, changes) : " null",
      identities.recipes ? lines(*identities.recipes, recipe) : " null",
      secrecy_json(identities.shifts, shifts, proof.stored), fraction_json(proof.rate), proof.at_capacity);
}

}  // namespace

std::string demand_keys(const Demand& demand) {
  const auto term = [](const auto& each) { return fmt::format("[{},{}]", each.first.number(), each.second); };
  const auto item = [&](const MessageSum& sum) {
    return sum.size() == 1 ? std::to_string(sum[0].first.number()) : list(sum, term);
  };
  return fmt::format(R"("want": {}, "knowing": {})", list(demand.wanted_items(), item),
                     list(demand.known_items(), item));
}

std::string problem_json(const Problem& problem) {
  return fmt::format(R"({{"databases": {}, "messages": {}, "length": {}, "field": {}, "collude": {}, {}"upload": {}}})",
                     problem.databases.size(), problem.messages.size(), problem.length.size(), problem.field.size(),
                     problem.collude.size(), variations_json(Settings(problem), Extensions::for_problem),
                     fraction_json(problem.upload));
}

std::string scheme_proof_json(const kernel::SchemeProof& proof) {
  if (proof.identities) return identities_json(proof, *proof.identities);
  const bool general = !proof.fits_format_1();
  const auto relabelling = [&](const kernel::Relabelling& moves) {
    return list(moves, [&](const auto& move) { return triple(proof.scheme, move.first, move.second.number()); });
  };
  const auto group_json = [&](const std::vector<kernel::Relabelling>& by_case) {
    return list(by_case, relabelling, ", ");
  };
  const auto recipe_json = [](const Recipe& recipe) {
    return each_row(recipe, [](std::span<const Ingredient> sum) {
      return list(sum, [](Ingredient part) { return fmt::format("[{},{}]", part.answer + 1, part.weight); });
    });
  };
  return fmt::format(
      "{{\"kind\": \"{}\",\n \"scheme\": {},\n \"relabellings\":{},\n \"recipes\":{},\n{} \"rate\": {}, "
      "\"at_capacity\": {}}}",
      proof.scheme.needs_format_3() ? "extended_scheme"
      : general                     ? "general_scheme"
                                    : "scheme",
      scheme_json(proof.scheme, general), proof.relabellings ? lines(*proof.relabellings, group_json) : " null",
      proof.recipes ? lines(*proof.recipes, recipe_json) : " null", general ? further_parts_json(proof) : "",
      fraction_json(proof.rate), proof.at_capacity);
}

}  // namespace pircheck
