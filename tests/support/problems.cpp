#include "support/problems.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "proofs/capacity/capacity.hpp"

namespace pircheck::testing {

namespace {

std::vector<std::string> numbered(std::string_view stem, Mask members) {
  return spell_each(set_of(members), [&](kernel::Variable member) { return fmt::format("{}{}", stem, member + 1); });
}

}  // namespace

EntropyProblem problem_of(const std::string& text, Task task) {
  return read_entropy_problem({task, Source("test", text)});
}

std::string han_inequality(std::size_t variables, const Rational& excess) {
  const Mask all = all_of(variables);
  const auto entropy = [](Mask members) { return "H(" + join(numbered("X", members), ",") + ")"; };
  const auto terms =
      spell_each(set_of(all), [&](kernel::Variable left_out) { return entropy(all ^ Mask{1} << left_out); });
  return fmt::format("{} >= {} {}\n", join(terms, " + "), (excess + variables - 1).str(), entropy(all));
}

std::string pir_converse(DatabaseCount databases, MessageCount messages, const Rational& excess) {
  const Mask all = all_of(messages.size());
  const auto answers = [&](MessageId want) {
    return numbered(fmt::format("A{}_", want.number()), all_of(databases.size()));
  };
  const auto first_answers = answers(MessageId(0));
  std::string text = fmt::format("H({}) >= {} H(W1)\n{}\n", join(first_answers, ") + H("),
                                 (1 / capacity(databases, messages) + excess).str(), join(numbered("W", all), "."));
  for (const MessageId want : messages) {
    text += fmt::format("H(W1) = H(W{0})\nW{0} : {1}\n", want.number(), join(answers(want), ","));
    for (const DatabaseId database : databases) {
      const std::string answer = answers(want)[database.index()];
      text += fmt::format("{} : {}\n", answer, join(numbered("W", all), ","));
      for (Mask known = 0; known < all; ++known) {
        text += fmt::format("H({0}{2}) = H({1}{2})\n", first_answers[database.index()], answer,
                            known == 0 ? "" : "|" + join(numbered("W", known), ","));
      }
    }
  }
  return text;
}

std::string data_processing(std::size_t variables) {
  return fmt::format("I(X1;X{}) <= I(X2;X3)\n{}\n", variables, join(numbered("X", all_of(variables)), "/"));
}

}  // namespace pircheck::testing
