#include "proofs/kernel/converse.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "base/words.hpp"

namespace pircheck::kernel {

namespace {

std::size_t parse_index(std::string_view text, std::size_t count) {
  const std::size_t number = parse_count(text).value_or(0);
  require(number >= 1 && number <= count, "a variable's index is out of range");
  return number - 1;
}

// Splits part of one database's view under one want into (the database, the same part under the first want).
std::pair<std::optional<std::size_t>, VariableSet> view_part(const PirModel& model, const VariableSet& set) {
  const std::size_t messages = model.messages.size();
  const std::size_t databases = model.databases.size();
  std::optional<std::size_t> database;
  std::optional<std::size_t> want;
  VariableSet under_first = set;
  for (Variable& variable : under_first) {
    if (variable < messages) continue;
    const std::size_t offset = variable - messages;
    if (!database) database = offset % databases;
    if (!want) want = offset / (2 * databases);
    require(database == offset % databases, "a privacy axiom spans two databases");
    require(want == offset / (2 * databases), "one side of a privacy axiom mixes two wants");
    variable = static_cast<Variable>(messages + offset % (2 * databases));
  }
  return {database, under_first};
}

void add_axiom(Form& sum, const PirModel& model, const Axiom& axiom) {
  using Kind = Axiom::Kind;
  const Rational& weight = axiom.weight;
  const MessageId want = axiom.want;
  require(want < model.messages.end(), "an axiom's want is out of range");
  require(weight.sign() > 0 || (axiom.kind != Kind::correctness && axiom.kind != Kind::download),
          "an inequality axiom has a weight that is not positive");
  switch (axiom.kind) {
    case Kind::messages:
      require(std::ranges::includes(model.all_messages(), axiom.set), "a messages axiom holds something else");
      add_entropy(sum, axiom.set, {}, weight);
      return add_term(sum, model.length(), -weight * axiom.set.size());
    case Kind::queries:
      return add_information(sum, {weight, model.all_messages(), model.queries(want), {}});
    case Kind::answers: {
      require(axiom.set.size() == 1 && std::ranges::includes(model.answers(want), axiom.set),
              "an answers axiom needs one answer");
      const DatabaseId database(axiom.set[0] - model.answer({}, want));
      return add_entropy(sum, axiom.set, model.all_messages() | VariableSet{model.query(database, want)}, weight);
    }
    case Kind::privacy:
      require(view_part(model, axiom.set) == view_part(model, axiom.other),
              "the sides of a privacy axiom differ in more than the want");
      add_entropy(sum, axiom.set, {}, weight);
      return add_entropy(sum, axiom.other, {}, -weight);
    case Kind::correctness:
      add_term(sum, model.fano(), weight);
      return add_entropy(sum, PirModel::run(want.index(), 1), model.queries(want) | model.answers(want), -weight);
    case Kind::download:
      add_term(sum, model.download(), weight);
      return add_entropy(sum, model.answers(want), model.queries(want), -weight);
  }
}

}  // namespace

bool within_converse_limit(std::size_t databases, std::size_t messages) {
  return Rational(databases) * messages * (Rational(databases) + messages) <= most_converse_size;
}

VariableSet PirModel::run(std::size_t first, std::size_t count) {
  VariableSet set(count);
  std::iota(set.begin(), set.end(), static_cast<Variable>(first));
  return set;
}

VariableSet PirModel::parse(std::string_view text) const {
  VariableSet set;
  if (text.empty()) return set;
  for (const std::string_view item : split(text, ',')) {
    const bool message = item.starts_with('W');
    require(message || item.starts_with('Q') || item.starts_with('A'), "a variable is not a W, a Q or an A");
    const auto parts = split(item.substr(1), '^');
    const auto ends = split(parts[0], ':');
    require(parts.size() == (message ? 1 : 2) && ends.size() <= 2, "a variable is misspelt");
    const std::size_t count = message ? messages.size() : databases.size();
    const std::size_t first = parse_index(ends.front(), count);
    const std::size_t last = parse_index(ends.back(), count);
    require(first <= last, "a range of variables runs backwards");
    const MessageId want(message ? 0 : parse_index(parts[1], messages.size()));
    const std::size_t base = item[0] == 'Q' ? query({}, want) : answer({}, want);
    set = set | run((message ? 0 : base) + first, last - first + 1);
  }
  return set;
}

std::string PirModel::spell(const VariableSet& set) const {
  // Block 0 holds the messages; then each want has a block of queries and one of answers.
  const auto block = [&](Variable variable) {
    return variable < messages.size() ? 0 : 1 + (variable - messages.size()) / databases.size();
  };
  const auto number = [&](Variable variable) {
    return std::to_string(1 + (block(variable) == 0 ? variable : (variable - messages.size()) % databases.size()));
  };
  std::vector<std::string> items;
  for (std::size_t first = 0, last = 0; first < set.size(); first = ++last) {
    const std::size_t kind = block(set[first]);
    while (last + 1 < set.size() && set[last + 1] == set[last] + 1 && block(set[last + 1]) == kind) ++last;
    const std::string range = number(set[first]) + (last > first ? ":" + number(set[last]) : "");
    items.push_back(kind == 0 ? "W" + range
                              : (kind % 2 == 1 ? "Q" : "A") + range + "^" + std::to_string((kind + 1) / 2));
  }
  return join(items, ",");
}

Form sum_of(const ConverseProof& proof) {
  Form sum;
  add_steps(sum, proof.basics);
  for (const Axiom& axiom : proof.axioms) add_axiom(sum, proof.model, axiom);
  return sum;
}

Rational read_bound(const ConverseProof& proof) {
  const PirModel& model = proof.model;
  const Form sum = sum_of(proof);
  const Rational cost = sum.contains(model.fano()) ? sum.at(model.fano()) : 0;
  require(cost.sign() > 0 && sum == Form{{model.download(), 1}, {model.length(), -cost}, {model.fano(), cost}},
          "the weighted sum does not cancel to D - c (L - delta)");
  return 1 / cost;
}

std::string check(const ConverseProof& proof) {
  require(read_bound(proof) == proof.bound, "the weighted sum gives another bound");
  return "every PIR scheme with " + counted(proof.model.databases.size(), "database") + " and " +
         counted(proof.model.messages.size(), "message") +
         " has D >= " + spell_sum({{1 / proof.bound, "(L - delta)"}}) +
         ", so as delta/L goes to 0 its rate is at most " + proof.bound.str();
}

}  // namespace pircheck::kernel
