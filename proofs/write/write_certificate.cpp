#include "proofs/write/write_certificate.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "proofs/write/json_lists.hpp"
#include "proofs/write/write_capacity_proof.hpp"
#include "proofs/write/write_scheme_proof.hpp"

namespace pircheck {

namespace {

using namespace kernel;

// A certificate's names have only letters, digits, '_' and primes: A_1^{[2]} becomes A_1_2.
std::vector<std::string> plain_names(std::vector<std::string> names) {
  for (std::string& name : names) {
    std::string plain;
    bool parted = false;
    for (const char c : name) {
      const bool kept = is_letter(c) || is_digit(c) || c == '_' || c == '\'';
      if (kept && parted && !plain.empty() && plain.back() != '_' && c != '_') plain += '_';
      if (kept) plain += c;
      parted = !kept;
    }
    while (plain != name && std::ranges::count(names, plain) > 0) plain += '\'';
    name = plain;
  }
  return names;
}

std::string json_of(const InequalityProof& proof) {
  const Names names{plain_names(proof.names.variables), plain_names(proof.names.scalars)};
  const auto set = [&](const VariableSet& members) {
    return is_scalar(members) ? "#" + names.spell_term(members) : names.spell_set(members);
  };
  const auto form = [&](const Form& terms) {
    return list(
        terms, [&](const auto& term) { return fmt::format(R"(["{}", "{}"])", term.second.str(), set(term.first)); },
        ", ");
  };
  const auto constraint = [&](const Constraint& given) {
    return fmt::format(R"({{"form": {}, "relation": "{}", "weight": "{}"}})", form(given.form),
                       given.defined    ? "defined"
                       : given.equality ? "="
                                        : ">=",
                       given.weight.str());
  };
  const auto sequence = [&](const std::vector<Variable>& variables) {
    return list(variables, [&](Variable variable) { return quote(names.variables[variable]); });
  };
  const auto definition = [&](const Definition& given) {
    return fmt::format(R"({{"kind": "{}", "names": {}, "parts": {}, "given": "{}"}})",
                       given.kind == Definition::Kind::copy ? "copy" : "common", sequence(given.names),
                       list(given.parts, [&](const VariableSet& part) { return quote(set(part)); }), set(given.given));
  };
  const auto slack = [&](const VariableSet& term) { return quote(coefficient_in(proof.slack, term).str()); };
  std::string further;
  if (!names.scalars.empty() || !proof.definitions.empty() || !proof.assumed.empty()) {
    std::size_t scalar = 0;
    further = fmt::format(
        R"(,{0} "scalars": {1}, "scalar_slack": {2},{0} "definitions": {3},{0} "assumed_symmetries": {4})", '\n',
        list(names.scalars, quote), list(names.scalars, [&](const auto&) { return slack(scalar_term(scalar++)); }),
        list(proof.definitions, definition), list(proof.assumed, sequence));
  }
  return fmt::format(
      R"({{"kind": "{}inequality", "variables": {},{} "claim": {},{} "constraints":{},{} "basics":{},{} "slack": {}, "symmetries": {}{}}})",
      further.empty() ? "" : "general_", list(names.variables, quote), '\n', form(proof.claim), '\n',
      lines(proof.constraints, constraint), '\n', basics_json(proof.basics, set), '\n', slack({}),
      list(proof.symmetries, sequence), further);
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
  const std::string setting =
      model.is_basic() ? "" : fmt::format(R"(, "collude": {}, "symmetric": {})", model.collude.size(), model.symmetric);
  return fmt::format(
      R"({{"kind": "converse", "databases": {}, "messages": {}{}, "bound": "{}",{} "basics":{},{} "axioms":{}}})",
      model.databases.size(), model.messages.size(), setting, proof.bound.str(), '\n',
      basics_json(proof.basics, [&](const VariableSet& set) { return model.spell(set); }), '\n',
      lines(proof.axioms, axiom_json));
}

std::string json_of(const SchemeProof& proof) { return scheme_proof_json(proof); }
std::string json_of(const CapacityProof& proof) { return capacity_proof_json(proof); }

}  // namespace

std::string proof_json(const Proof& proof) {
  return std::visit([](const auto& kind) { return json_of(kind); }, proof);
}

std::string certificate_json(const std::vector<std::string>& proofs) {
  int format = 1;
  for (const std::string& proof : proofs) {
    const std::string_view head = std::string_view(proof).substr(0, proof.find('\n'));
    const bool general = head.starts_with(R"({"kind": "general_)") || head.find(R"("symmetric":)") != std::string::npos;
    const auto is_of = [&](std::string_view kind) { return head.starts_with(R"({"kind": ")" + std::string(kind)); };
    format = std::max(format, is_of("extended_") || is_of("capacity") || is_of("polynomial_") ? 3 : general ? 2 : 1);
  }
  return fmt::format("{{\"format\": {}, \"proofs\": [\n{}]}}\n", format, join(proofs, ",\n"));
}

}  // namespace pircheck
