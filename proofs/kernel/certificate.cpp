#include "proofs/kernel/certificate.hpp"

#include <nlohmann/json.hpp>

#include "base/words.hpp"

namespace pircheck::kernel {

namespace {

using Json = nlohmann::json;

// An object must have exactly its keys, so that nothing in a certificate goes unchecked.
const Json& with_keys(const Json& object, std::string_view keys) {
  const auto names = split(keys, ' ');
  const bool exact = object.is_object() && object.size() == names.size() &&
                     std::ranges::all_of(names, [&](std::string_view name) { return object.contains(name); });
  if (!exact) throw Rejected("an object should have exactly the keys: " + std::string(keys));
  return object;
}

const Json& list(const Json& value, std::optional<std::size_t> length = {}) {
  require(value.is_array() && value.size() == length.value_or(value.size()),
          "a list is missing or has the wrong length");
  return value;
}

const std::string& text(const Json& value) {
  require(value.is_string(), "a string is expected");
  return value.get_ref<const std::string&>();
}

std::size_t number(const Json& value, std::size_t most) {
  require(value.is_number_unsigned() && value.get<std::size_t>() - 1 < most, "a number is out of range");
  return value.get<std::size_t>();
}

// Past a limit a certificate is not wrong, only unchecked.
void require_within(bool within, std::string_view what) {
  if (!within) throw InputError("it is past the limit on " + std::string(what));
}

std::size_t size(const Json& object, const char* key, std::size_t limit) {
  const std::size_t value = number(object[key], SIZE_MAX);
  require_within(value <= limit, std::string(key) + ", which is " + with_commas(limit));
  return value;
}

Rational rational(const Json& value) {
  const auto parsed = Rational::parse(text(value));
  require(parsed.has_value(), "a fraction is misspelt");
  return *parsed;
}

std::size_t choice(const Json& value, std::string_view choices) {
  if (const auto index = index_in(text(value), choices)) return *index;
  throw Rejected("a word should be one of: " + std::string(choices));
}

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

ConverseProof converse_proof(const Json& object) {
  with_keys(object, "kind databases messages bound basics axioms");
  const PirModel model{DatabaseCount(number(object["databases"], SIZE_MAX)),
                       MessageCount(number(object["messages"], SIZE_MAX))};
  require_within(within_converse_limit(model.databases.size(), model.messages.size()), "N K (N + K)");
  const auto set = [&](std::string_view members) { return model.parse(members); };
  ConverseProof proof{model, basics(object["basics"], set), {}, rational(object["bound"])};
  const auto keys = split("set,want,want set,set other,want,want", ',');  // by kind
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

// The first two of [message, position, …].
Symbol symbol(const Settings& settings, const Json& triple) {
  return {MessageId(number(list(triple, 3)[0], settings.messages.size()) - 1),
          Position(number(triple[1], settings.length.size()) - 1)};
}

Scheme scheme_of(const Json& object) {
  with_keys(object, "databases messages length field randomize order collude cases");
  Scheme scheme;
  scheme.databases = DatabaseCount(size(object, "databases", limits::databases));
  scheme.messages = MessageCount(size(object, "messages", limits::messages));
  scheme.length = Length(size(object, "length", limits::symbols));
  require(Field::admits(size(object, "field", limits::field)), "the field's size is not a prime");
  scheme.field = Field(object["field"].get<std::size_t>());
  scheme.randomize = choice(object["randomize"], "none permute") == 0 ? Randomize::none : Randomize::permute;
  scheme.order = choice(object["order"], "sorted written") == 0 ? Order::sorted : Order::written;
  scheme.collude = GroupSize(number(object["collude"], scheme.databases.size()));
  for (const Json& entry : list(object["cases"])) {
    with_keys(entry, "want probability queries");
    scheme.cases.push_back(
        {MessageId(number(entry["want"], scheme.messages.size()) - 1), rational(entry["probability"])});
    for (const Json& query : list(entry["queries"], scheme.databases.size())) {
      for (const Json& row : list(query)) {
        for (const Json& term : list(row)) {
          scheme.rows.push(
              {symbol(scheme, term), Coefficient(static_cast<Element>(number(term[2], scheme.field.size() - 1)))});
        }
        scheme.rows.end_row();
      }
      scheme.end_query();
    }
  }
  return scheme;
}

Recipe recipe_of(const Json& symbols) {
  Recipe recipe;
  for (const Json& sum : list(symbols)) {
    for (const Json& pair : list(sum)) {
      recipe.push({static_cast<std::uint32_t>(number(list(pair, 2)[0], limits::terms) - 1),
                   static_cast<Element>(number(pair[1], limits::field))});
    }
    recipe.end_row();
  }
  return recipe;
}

SchemeProof scheme_proof(const Json& object) {
  with_keys(object, "kind scheme relabellings recipes rate at_capacity");
  require(object["at_capacity"].is_boolean(), "at_capacity is not true or false");
  SchemeProof proof{scheme_of(object["scheme"]), {}, {}, {}, object["at_capacity"].get<bool>()};
  if (!object["relabellings"].is_null()) {
    auto& by_group = proof.relabellings.emplace();
    for (const Json& group : list(object["relabellings"])) {
      by_group.emplace_back();
      for (const Json& moves : list(group)) {
        Relabelling& relabelling = by_group.back().emplace_back();
        for (const Json& move : list(moves)) {
          relabelling.push_back(
              {symbol(proof.scheme, move), Position(number(move[2], proof.scheme.length.size()) - 1)});
        }
      }
    }
  }
  if (!object["recipes"].is_null()) {
    auto& by_case = proof.recipes.emplace();
    for (const Json& symbols : list(object["recipes"])) by_case.push_back(recipe_of(symbols));
  }
  if (!object["rate"].is_null()) proof.rate = rational(object["rate"]);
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
  if (document["format"] != certificate_format)
    throw InputError("its format is not one that this pircheck reads; upgrade pircheck");
  std::vector<Proof> proofs;
  for (const Json& proof : list(with_keys(document, "format proofs")["proofs"])) {
    require(proof.contains("kind"), "a proof has no kind");
    const std::size_t kind = choice(proof["kind"], "scheme converse inequality");
    if (kind == 0) proofs.emplace_back(scheme_proof(proof));
    if (kind == 1) proofs.emplace_back(converse_proof(proof));
    if (kind == 2) proofs.emplace_back(inequality_proof(proof));
  }
  require(!proofs.empty(), "the certificate holds no proof");
  return proofs;
}

}  // namespace pircheck::kernel
