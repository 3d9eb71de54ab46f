#include "proofs/kernel/certificate.hpp"

#include "proofs/kernel/json_fields.hpp"
#include "proofs/kernel/parse_scheme.hpp"

namespace pircheck::kernel {

namespace {

template <class ParseSet>
std::vector<Basic> basics(const Json& values, const ParseSet& set) {
  std::vector<Basic> parsed;
  for (const Json& value : list(values)) {
    with_keys(value, "weight a b given");
    parsed.push_back(
        {rational(value["weight"]), set(text(value["a"])), set(text(value["b"])), set(text(value["given"]))});
  }
  return parsed;
}

InequalityProof inequality_proof(const Json& object) {
  with_keys(object, "kind variables claim constraints basics slack symmetries");
  InequalityProof proof;
  std::vector<std::string>& names = proof.variables;
  require_within(list(object["variables"]).size() <= limits::entropy_variables, "variables");
  for (const Json& value : object["variables"]) {
    const std::string& name = text(value);
    const auto plain = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '\''; };
    require(!name.empty() && std::ranges::all_of(name, plain) && std::ranges::count(names, name) == 0,
            "a variable's name is bad or repeated");
    names.push_back(name);
  }
  const auto variable = [&](std::string_view name) {
    const auto found = std::ranges::find(names, name);
    require(found != names.end(), "a variable is not declared");
    return static_cast<Variable>(found - names.begin());
  };
  const auto set = [&](std::string_view members) {
    VariableSet parsed;
    if (members.empty()) return parsed;
    for (const std::string_view name : split(members, ',')) parsed = parsed | VariableSet{variable(name)};
    return parsed;
  };
  const auto form = [&](const Json& terms) {
    Form parsed;
    for (const Json& term : list(terms)) add_term(parsed, set(text(list(term, 2)[1])), rational(list(term, 2)[0]));
    return parsed;
  };
  proof.claim = form(object["claim"]);
  for (const Json& value : list(object["constraints"])) {
    with_keys(value, "form relation weight");
    proof.constraints.push_back(
        {form(value["form"]), choice(value["relation"], ">= =") == 1, rational(value["weight"])});
  }
  proof.basics = basics(object["basics"], set);
  proof.slack = rational(object["slack"]);
  for (const Json& images : list(object["symmetries"])) {
    Permutation& symmetry = proof.symmetries.emplace_back();
    for (const Json& image : list(images)) symmetry.push_back(variable(text(image)));
  }
  return proof;
}

ConverseProof converse_proof(const Json& object, bool may_vary) {
  const bool collusion = may_vary && object.contains("collude");
  const bool symmetry = may_vary && object.contains("symmetric");
  with_keys(object, std::string("kind databases messages bound basics axioms") + (collusion ? " collude" : "") +
                        (symmetry ? " symmetric" : ""));
  PirModel model{DatabaseCount(number(object["databases"], SIZE_MAX)),
                 MessageCount(number(object["messages"], SIZE_MAX))};
  if (collusion) model.collude = GroupSize(number(object["collude"], model.databases.size()));
  model.symmetric = symmetry && truth(object["symmetric"]);
  require_within(within_converse_limit(model.databases.size(), model.messages.size()), "N K (N + K)");
  const auto set = [&](std::string_view members) { return model.parse(members); };
  ConverseProof proof{model, basics(object["basics"], set), {}, rational(object["bound"])};
  const auto keys = split("set,want,want set,set other,want,want,want", ',');  // by kind
  for (const Json& value : list(object["axioms"])) {
    require(value.contains("axiom"), "an axiom has no name");
    const std::size_t kind = choice(value["axiom"], axiom_names);
    with_keys(value, "axiom weight " + std::string(keys[kind]));
    Axiom& axiom =
        proof.axioms.emplace_back(Axiom{static_cast<Axiom::Kind>(kind), rational(value["weight"]), {}, {}, {}});
    if (value.contains("want")) axiom.want = MessageId(number(value["want"], model.messages.size()) - 1);
    if (value.contains("set")) axiom.set = set(text(value["set"]));
    if (value.contains("other")) axiom.other = set(text(value["other"]));
  }
  return proof;
}

// In valid JSON, each colon outside a string follows a key.
std::size_t keys_written(std::string_view bytes) {
  std::size_t keys = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < bytes.size(); at += bytes[at] == '\\' ? 2U : 1U) {
    in_string = in_string != (bytes[at] == '"');
    if (!in_string && bytes[at] == ':') ++keys;
  }
  return keys;
}

std::size_t keys_kept(const Json& document) {
  std::size_t keys = 0;
  for (std::vector<const Json*> open{&document}; !open.empty();) {
    const Json& value = *open.back();
    open.pop_back();
    if (value.is_object()) keys += value.size();
    for (const Json& inner : value) {
      if (inner.is_structured()) open.push_back(&inner);
    }
  }
  return keys;
}

// The library parses and frees without recursion, and nothing here descends further than the format does. It stops at
// a NUL and keeps only the last of two equal keys, and so would check other text than a person reads.
Json parse_json(std::string_view bytes) {
  if (bytes.find('\0') != std::string_view::npos) throw InputError("it is not JSON: it holds a NUL byte");
  try {
    Json document = Json::parse(bytes);
    if (keys_kept(document) != keys_written(bytes)) throw InputError("one of its objects gives a key twice");
    return document;
  } catch (const Json::exception& error) {
    const std::string_view what = error.what();
    throw InputError("it is not JSON: " + printable(what.substr(what.find("] ") + 2, 200)));
  }
}

}  // namespace

std::vector<Proof> parse_certificate(std::string_view text) {
  const Json document = parse_json(text);
  if (!document.contains("format") || !document.contains("proofs"))
    throw InputError("it is not a pircheck certificate");
  if (document["format"] != 1 && document["format"] != 2)
    throw InputError("its format is not one that this pircheck reads; upgrade pircheck");
  std::vector<Proof> proofs;
  for (const Json& proof : list(with_keys(document, "format proofs")["proofs"])) {
    require(proof.contains("kind"), "a proof has no kind");
    const std::size_t kind =
        choice(proof["kind"],
               document["format"] == 1 ? "scheme converse inequality" : "scheme converse inequality general_scheme");
    if (kind == 0) proofs.emplace_back(scheme_proof(proof));
    if (kind == 3) proofs.emplace_back(general_scheme_proof(proof));
    if (kind == 1) proofs.emplace_back(converse_proof(proof, document["format"] != 1));
    if (kind == 2) proofs.emplace_back(inequality_proof(proof));
  }
  require(!proofs.empty(), "the certificate holds no proof");
  return proofs;
}

}  // namespace pircheck::kernel
