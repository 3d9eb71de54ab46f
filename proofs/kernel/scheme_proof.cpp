// Why relabellings prove privacy. A uniform permutation after a fixed one is still uniform, so relabelling a case's
// query does not change the distribution of what the group receives. If the relabelled queries have the same
// distribution for every want, so have the received ones.
#include "proofs/kernel/scheme_proof.hpp"

#include <set>

#include "base/words.hpp"

namespace pircheck::kernel {

namespace {

using Received = std::pair<std::vector<std::size_t>, std::vector<std::vector<Term>>>;

Received relabelled(const Scheme& scheme, CaseId id, const Group& group, const Relabelling& relabelling) {
  View view = view_of(scheme, id, group);
  if (scheme.permutes()) {
    const std::map<Symbol, Position> image(relabelling.begin(), relabelling.end());
    std::set<Symbol> targets;
    view.relabel([&](Symbol symbol) {
      const auto found = image.find(symbol);
      require(found != image.end() && found->second < scheme.length.end(), "a relabelling gives a symbol no position");
      targets.insert({symbol.message, found->second});
      return found->second;
    });
    require(targets.size() == relabelling.size(), "a relabelling is not one-to-one on the symbols that are seen");
  } else {
    require(relabelling.empty(), "a scheme that does not permute is relabelled");
  }
  if (scheme.order == Order::sorted) view.sort_rows();
  return {view.starts, view.rows.nested()};
}

void check_privacy(const Scheme& scheme, const std::vector<std::vector<Relabelling>>& relabellings) {
  require(binomial(scheme.databases.size(), scheme.collude.size()) == relabellings.size(),
          "a group of databases has no relabellings");
  auto next = relabellings.begin();
  for (const Group& group : groups_of(scheme.databases, scheme.collude)) {
    const std::vector<Relabelling>& by_case = *next++;
    require(by_case.size() == scheme.cases.size(), "a case has no relabelling");
    std::vector<std::map<Received, Rational>> by_want(scheme.messages.size());
    for (const CaseId id : scheme.case_ids()) {
      by_want[scheme.at(id).want.index()][relabelled(scheme, id, group, by_case[id.index()])] +=
          scheme.at(id).probability;
    }
    for (const auto& distribution : by_want)
      require(distribution == by_want[0], "the relabelled queries differ between wants");
  }
}

void check_recipes(const Scheme& scheme, const std::vector<Recipe>& recipes) {
  require(recipes.size() == scheme.cases.size(), "a case has no recipe");
  const Field field = scheme.field;
  for (const CaseId id : scheme.case_ids()) {
    const Recipe& recipe = recipes[id.index()];
    const RowRange rows = scheme.rows_of(id);
    require(recipe.size() == scheme.length.size(), "a wanted symbol has no recipe");
    for (const Position position : scheme.length) {
      std::map<Symbol, Element> sum;
      for (const Ingredient ingredient : recipe[position.index()]) {
        require(ingredient.answer < rows.size() && ingredient.weight < field.size(),
                "a recipe's answer or weight is out of range");
        for (const Term& term : scheme.row(rows[ingredient.answer])) {
          sum[term.symbol] =
              field.add(sum[term.symbol], field.multiply(ingredient.weight, term.coefficient.constant()));
        }
      }
      std::erase_if(sum, [](const auto& entry) { return entry.second == 0; });
      require(sum == std::map<Symbol, Element>{{{scheme.at(id).want, position}, 1}},
              "a recipe does not give its symbol");
    }
  }
}

void check_rate(const Scheme& scheme, const Rational& rate, bool at_capacity) {
  std::vector<Rational> downloads(scheme.messages.size());
  for (const CaseId id : scheme.case_ids())
    downloads[scheme.at(id).want.index()] += scheme.at(id).probability * scheme.rows_of(id).size();
  require(rate * std::ranges::max(downloads) == scheme.length.size(), "the rate is another");
  Rational cost;
  for (std::size_t power = 0; power < scheme.messages.size(); ++power)
    cost = 1 + cost * scheme.collude.size() / scheme.databases.size();
  require(at_capacity == (rate * cost == 1), "whether the rate is the capacity is misstated");
}

}  // namespace

std::string check(const SchemeProof& proof) {
  const Scheme& scheme = proof.scheme;
  try {
    ensure_well_formed(scheme);
  } catch (const InternalError& fault) {
    throw Rejected(fault.what());
  }
  require(!scheme.has_random_coefficients(), "the scheme has random coefficients");
  std::vector<std::string> proved;
  if (proof.relabellings) {
    check_privacy(scheme, *proof.relabellings);
    proved.push_back("is private against any " + counted(scheme.collude.size(), "database"));
  }
  if (proof.recipes) {
    check_recipes(scheme, *proof.recipes);
    proved.emplace_back("is decodable");
  }
  if (proof.rate) {
    check_rate(scheme, *proof.rate, proof.at_capacity);
    proved.push_back("has rate " + proof.rate->str() +
                     (proof.at_capacity ? ", the capacity" : ", which is not the capacity"));
  }
  require(!proved.empty() && (proof.rate || !proof.at_capacity),
          "the proof claims nothing, or a capacity without a rate");
  return "the scheme in the certificate (N=" + std::to_string(scheme.databases.size()) +
         ", K=" + std::to_string(scheme.messages.size()) + ", L=" + std::to_string(scheme.length.size()) + ", field " +
         std::to_string(scheme.field.size()) + ", randomize " + name_of(scheme.randomize) + ", order " +
         name_of(scheme.order) + ", collude " + std::to_string(scheme.collude.size()) + ") " + list_in_words(proved);
}

}  // namespace pircheck::kernel
