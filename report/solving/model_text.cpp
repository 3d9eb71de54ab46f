#include "report/solving/model_text.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/write/notation.hpp"
#include "search/converses/entropy_model.hpp"

namespace pircheck {

namespace {

// "A1^2" is written A_1^{[2]}.
std::string typeset(const std::string& name) {
  const std::size_t caret = std::min(name.find('^'), name.size());
  return name.substr(0, 1) + (caret > 1 ? "_{" + name.substr(1, caret - 1) + "}" : "") +
         (caret < name.size() ? "^{[" + name.substr(caret + 1) + "]}" : "");
}

}  // namespace

std::string model_text(const Solved& solved) {
  const Problem& problem = solved.settings();
  const kernel::Stage stage(problem, solved.solution.converse->scenes);
  EntropyProblem question = entropy_model(stage, Sets::each, {}).question;
  question.names.variables = spell_each(question.names.variables, typeset);
  std::string text = fmt::format(
      "# The rate is at most {} over the least download D. W_k is message k, and A_n^{{[i]}} is database n's answer in "
      "draw i.\n",
      problem.expected_wanted_symbols().str());
  std::size_t draws = 0;
  for (const kernel::SceneLayout& layout : stage.layouts()) {
    const std::size_t first = draws + 1;
    for (const kernel::Draw& draw : layout.draws) {
      text += fmt::format("# Draw {} is for want {}{}.\n", ++draws, problem.name(draw.demand),
                          draw.shared.empty() ? ""
                                              : fmt::format(", and has the answers of draw {} from {}",
                                                            first + draw.earlier.index(), spell(draw.shared)));
    }
  }
  text +=
      "# The scheme is taken to look the same under each symmetry of the problem, which loses nothing.\nscalars "
      "D\nminimize D\n";
  std::ranges::stable_sort(question.constraints, {}, &Relation::text);
  for (const Relation& constraint : question.constraints) {
    if (&constraint == question.constraints.data() || constraint.text != (&constraint - 1)->text)
      text += "\n# " + constraint.text + "\n";
    text += question.names.spell_relation(constraint.form, constraint.equality) + "\n";
  }
  return text;
}

}  // namespace pircheck
