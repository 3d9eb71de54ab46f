// Every string here is a fraction, a keyword or a variable's name, so none needs escaping.
#include "proofs/write/write_certificate.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

using namespace kernel;

std::string quote(std::string_view text) { return fmt::format("\"{}\"", text); }

template <class Range, class Write>
std::string list(const Range& range, const Write& write, std::string_view separator = ",") {
  std::string text = "[";
  for (const auto& item : range) {
    if (text.size() > 1) text += separator;
    text += write(item);
  }
  return text + "]";
}

template <class Range, class Write>
std::string lines(const Range& range, const Write& write) {
  return "\n  " + list(range, write, ",\n   ");
}

template <class SpellSet>
std::string basics_json(const std::vector<Basic>& basics, const SpellSet& set) {
  return lines(basics, [&](const Basic& basic) {
    return fmt::format(R"({{"weight": "{}", "a": "{}", "b": "{}", "given": "{}"}})", basic.weight.str(), set(basic.a),
                       set(basic.b), set(basic.given));
  });
}

std::string json_of(const InequalityProof& proof) {
  const auto set = [&](const VariableSet& members) { return spell(members, proof.variables); };
  const auto form = [&](const Form& terms) {
    return list(
        terms, [&](const auto& term) { return fmt::format(R"(["{}", "{}"])", term.second.str(), set(term.first)); },
        ", ");
  };
  const auto constraint = [&](const Constraint& given) {
    return fmt::format(R"({{"form": {}, "relation": "{}", "weight": "{}"}})", form(given.form),
                       given.equality ? "=" : ">=", given.weight.str());
  };
  const auto symmetry = [&](const Permutation& images) {
    return list(images, [&](Variable image) { return quote(proof.variables[image]); });
  };
  return fmt::format(
      R"({{"kind": "inequality", "variables": {},{} "claim": {},{} "constraints":{},{} "basics":{},{} "slack": "{}", "symmetries": {}}})",
      list(proof.variables, quote), '\n', form(proof.claim), '\n', lines(proof.constraints, constraint), '\n',
      basics_json(proof.basics, set), '\n', proof.slack.str(), list(proof.symmetries, symmetry));
}

std::string json_of(const ConverseProof& proof) {
  const PirModel& model = proof.model;
  const auto names = split(axiom_names, ' ');
  const auto axiom_json = [&](const Axiom& axiom) {
    std::string text = fmt::format(R"({{"axiom": "{}", "weight": "{}")", names[static_cast<std::size_t>(axiom.kind)],
                                   axiom.weight.str());
    if (axiom.kind != Axiom::Kind::messages && axiom.kind != Axiom::Kind::privacy)
      text += fmt::format(R"(, "want": {})", axiom.want.number());
    if (!axiom.set.empty()) text += R"(, "set": )" + quote(model.spell(axiom.set));
    if (!axiom.other.empty()) text += R"(, "other": )" + quote(model.spell(axiom.other));
    return text + "}";
  };
  return fmt::format(
      R"({{"kind": "converse", "databases": {}, "messages": {}, "bound": "{}",{} "basics":{},{} "axioms":{}}})",
      model.databases.size(), model.messages.size(), proof.bound.str(), '\n',
      basics_json(proof.basics, [&](const VariableSet& set) { return model.spell(set); }), '\n',
      lines(proof.axioms, axiom_json));
}

std::string triple(Symbol symbol, std::size_t third) {
  return fmt::format("[{},{},{}]", symbol.message.number(), symbol.position.number(), third);
}

std::string scheme_json(const Scheme& scheme) {
  const auto row_json = [&](RowId row) {
    return list(scheme.row(row), [](const Term& term) { return triple(term.symbol, term.coefficient.constant()); });
  };
  const auto case_json = [&](CaseId id) {
    return fmt::format(
        R"({{"want": {}, "probability": "{}", "queries": {}}})", scheme.at(id).want.number(),
        scheme.at(id).probability.str(),
        list(
            scheme.databases, [&](DatabaseId database) { return list(scheme.query(id, database), row_json); }, ", "));
  };
  return fmt::format(
      R"({{"databases": {}, "messages": {}, "length": {}, "field": {}, "randomize": "{}", "order": "{}", "collude": {}, "cases":{}}})",
      scheme.databases.size(), scheme.messages.size(), scheme.length.size(), scheme.field.size(),
      name_of(scheme.randomize), name_of(scheme.order), scheme.collude.size(), lines(scheme.case_ids(), case_json));
}

std::string json_of(const SchemeProof& proof) {
  const auto group_json = [](const std::vector<Relabelling>& by_case) {
    return list(
        by_case,
        [](const Relabelling& moves) {
          return list(moves, [](const auto& move) { return triple(move.first, move.second.number()); });
        },
        ", ");
  };
  const auto recipe_json = [](const Recipe& recipe) {
    return list(Length(recipe.size()), [&](Position symbol) {
      return list(recipe[symbol.index()],
                  [](Ingredient part) { return fmt::format("[{},{}]", part.answer + 1, part.weight); });
    });
  };
  return fmt::format(
      R"({{"kind": "scheme",{} "scheme": {},{} "relabellings":{},{} "recipes":{},{} "rate": {}, "at_capacity": {}}})",
      '\n', scheme_json(proof.scheme), '\n', proof.relabellings ? lines(*proof.relabellings, group_json) : " null",
      '\n', proof.recipes ? lines(*proof.recipes, recipe_json) : " null", '\n',
      proof.rate ? quote(proof.rate->str()) : "null", proof.at_capacity);
}

}  // namespace

std::string proof_json(const Proof& proof) {
  return std::visit([](const auto& kind) { return json_of(kind); }, proof);
}

std::string certificate_json(const std::vector<std::string>& proofs) {
  return fmt::format("{{\"format\": {}, \"proofs\": [\n{}]}}\n", certificate_format, join(proofs, ",\n"));
}

}  // namespace pircheck
