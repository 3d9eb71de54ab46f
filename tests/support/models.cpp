#include "support/models.hpp"

#include <fmt/format.h>

#include <functional>

#include "base/words.hpp"

namespace pircheck::testing {

namespace {

using Words = std::vector<std::string>;
using Renumbering = std::function<std::size_t(std::size_t)>;

std::string strings(const Words& words) {
  return "[" + join(spell_each(words, [](const std::string& word) { return '"' + word + '"'; }), ", ") + "]";
}

Words each(std::size_t count, const std::function<std::string(std::size_t)>& word) {
  Words words;
  for (std::size_t number = 1; number <= count; ++number) words.push_back(word(number));
  std::erase(words, "");
  return words;
}

Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// Two that generate all permutations.
std::vector<Renumbering> renumberings(std::size_t count) {
  return {[=](std::size_t number) { return number % count + 1; },
          [=](std::size_t number) { return number <= 2 && count > 1 ? 3 - number : number; }};
}

std::size_t unchanged(std::size_t number) { return number; }

struct CaiModel {
  Words variables;
  Words scalars;
  Words dependences{};
  Words independent{};
  Words constraints{};
  Words symmetries{};

  void depend(const Words& dependent, const Words& given) {
    dependences.push_back(fmt::format(R"({{"dependent": {}, "given": {}}})", strings(dependent), strings(given)));
  }

  [[nodiscard]] std::string text() const {
    return fmt::format(
        "PD\n{{\"RV\": {},\n\"AL\": {},\n\"O\": \"{}\",\n\"D\": [{}],\n\"I\": [{{\"independent\": {}, \"given\": "
        "[]}}],\n\"BC\": {},\n\"S\": [{}]}}\n",
        strings(variables), strings(scalars), join(scalars, " + "), join(dependences, ",\n"), strings(independent),
        strings(constraints), join(symmetries, ",\n"));
  }
};

}  // namespace

std::string regenerating_model(std::size_t nodes) {
  const auto sent = [](std::size_t from, std::size_t to) { return from == to ? "" : fmt::format("S{}_{}", from, to); };
  const auto all = [&](const Renumbering& node) {
    Words words;
    for (std::size_t from = 1; from <= nodes; ++from)
      words = words + each(nodes, [&](std::size_t to) { return sent(node(from), node(to)); });
    return words;
  };
  const auto out_of = [&](std::size_t from) { return each(nodes, [&](std::size_t to) { return sent(from, to); }); };
  CaiModel model{all(unchanged), {"A", "B"}};
  model.depend(out_of(1), each(nodes, [&](std::size_t from) { return sent(from, 1); }));
  model.constraints = {"H(" + join(out_of(1), ",") + ") <= A", "H(S1_2) <= B",
                       "H(" + join(model.variables, ",") + ") >= 1"};
  for (const Renumbering& node : renumberings(nodes)) model.symmetries.push_back(strings(all(node)));
  return model.text();
}

std::string retrieval_model(DatabaseCount databases, MessageCount messages, bool symmetric) {
  const std::size_t n = databases.size();
  const std::size_t k = messages.size();
  const Words noise = symmetric ? Words{"Z"} : Words{};
  const auto numbered = [](const char* stem, std::size_t count, const Renumbering& number) {
    return each(count, [&](std::size_t index) { return stem + std::to_string(number(index)); });
  };
  const auto views = [&](const char* stem, const Renumbering& database, const Renumbering& want) {
    Words words;
    for (std::size_t index = 1; index <= n; ++index)
      words = words + numbered(fmt::format("{}{}_", stem, database(index)).c_str(), k, want);
    return words;
  };
  const auto all = [&](const Renumbering& database, const Renumbering& want) {
    return noise + Words{"F"} + numbered("W", k, want) + numbered("S", n, database) + views("Q", database, want) +
           views("A", database, want);
  };
  const Words contents = numbered("W", k, unchanged);
  const Words answers = each(n, [](std::size_t database) { return fmt::format("A{}_1", database); });
  CaiModel model{all(unchanged, unchanged),
                 {"A", "B"},
                 {},
                 noise + Words{"F"} + contents,
                 {"H(S1) <= A", "H(A1_1|F) <= B", "H(W1) = 1"}};
  model.depend({"S1"}, contents);
  model.depend({"Q1_1"}, {"F"});
  model.depend({"A1_1"}, noise + Words{"S1", "Q1_1"});
  model.depend({"W1"}, answers + Words{"F"});
  // The first database's view, beside what it might know, is alike for the first two wants.
  for (std::size_t known = 1; known < std::size_t{1} << k; ++known) {
    const Words given =
        each(k, [&](std::size_t message) { return (known >> (message - 1) & 1U) != 0 ? contents[message - 1] : ""; });
    for (const Words& condition : {given, given + Words{"S1"}})
      model.constraints.push_back(fmt::format("H(A1_1,Q1_1|{0}) = H(A1_2,Q1_2|{0})", join(condition, ",")));
  }
  if (symmetric) model.constraints.push_back(fmt::format("I(W2:{}; F,{}) = 0", k, join(answers, ",")));
  for (const Renumbering& database : renumberings(n)) model.symmetries.push_back(strings(all(database, unchanged)));
  for (const Renumbering& want : renumberings(k)) model.symmetries.push_back(strings(all(unchanged, want)));
  return model.text();
}

std::string disclosure_model(std::size_t inputs) {
  const auto alice = [](std::size_t input) { return fmt::format("A{}", input); };
  const auto bob = [](std::size_t input) { return fmt::format("B{}", input); };
  const Words sent = each(inputs, alice) + each(inputs, bob);
  CaiModel model{Words{"S", "Z"} + sent, {"N"}, {}, {"S", "Z"}, {"H(S) = 1"}};
  model.depend(sent, {"S", "Z"});
  for (const std::string& message : sent) model.constraints.push_back("H(" + message + ") <= N");
  for (std::size_t input = 1; input <= inputs; ++input) {
    model.depend({"S"}, {alice(input), bob(input)});
    if (input > 1) model.depend({"S"}, {alice(input), bob(input - 1)});
    for (const std::size_t other : {input + 1, input + 2}) {
      if (other <= inputs) model.constraints.push_back(fmt::format("I(S; {},{}) = 0", alice(input), bob(other)));
    }
  }
  model.constraints.push_back(fmt::format("I(S; {},{}) = 0", alice(inputs), bob(1)));
  return model.text();
}

}  // namespace pircheck::testing
