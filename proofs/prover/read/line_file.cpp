#include "base/words.hpp"
#include "proofs/prover/read/model_file.hpp"
#include "proofs/prover/read/plain_math.hpp"

namespace pircheck {

namespace {

// Removes the word if the statement starts with it, and more follows than could continue a variable of that name.
bool take_keyword(Formula& statement, std::string_view words) {
  const Fragment& text = statement.text;
  const std::string_view word = text.letters_at(0);
  const std::size_t rest = text.skip(word.size());
  if (!is_one_of(word, words) || rest == word.size() || holds_any_of(text.text().substr(rest, 1), ":./,=") ||
      text.text().substr(rest).starts_with("->"))
    return false;
  statement.text = text.slice(rest);
  return true;
}

}  // namespace

std::vector<Formula> statements_in(const Source& source) {
  std::vector<Formula> statements;
  Offset first = 0;
  for (const std::string_view text : split(source.text(), '\n')) {
    const Fragment typed = Fragment(source, first, first + std::min(text.find_first_of("#%"), text.size())).trimmed();
    first += text.size() + 1;
    const Fragment line = plain_math(typed);
    if (line.empty()) continue;
    const bool continues =
        holds_any_of(line.text().substr(0, 1), "<>=") || (typed[0] == '&' && (line[0] == '+' || line[0] == '-'));
    if (statements.empty() || !continues) {
      statements.push_back({&source, line});
    } else {
      statements.back().text.append(" ", line.origin());
      statements.back().text.append(line);
    }
  }
  return statements;
}

ModelFile read_line_file(const Source& source, Task question, Scope& scope) {
  std::vector<Formula> statements;
  for (Formula& statement : statements_in(source)) {
    take_keyword(statement, "scalars scalar") ? read_scalars(statement, scope)
                                              : statements.push_back(std::move(statement));
  }
  ModelFile file;
  bool first_is_plain = false;
  for (Formula& statement : statements) {
    const bool first = &statement == statements.data();
    const bool maximize = take_keyword(statement, "maximize maximise");
    if (maximize || take_keyword(statement, "minimize minimise") ||
        (first && statement.text.letters_at(0) != "claim" && statement.text.letters_at(0) != "given" &&
         shape_of(statement, scope) == Shape::sum)) {
      if (file.objective) statement.cursor().fail(0, "this is a second objective", "keep one");
      file.objective = statement;
      file.maximize = maximize;
    } else if (take_keyword(statement, "claim")) {
      file.claims.push_back(statement);
    } else {
      if (!take_keyword(statement, "given") && first) first_is_plain = true;
      file.constraints.push_back(statement);
    }
  }
  file.claim_by_position = question == Task::claim && first_is_plain && file.claims.empty() && !file.objective;
  if (file.claim_by_position) {
    file.claims.push_back(file.constraints[0]);
    file.constraints.erase(file.constraints.begin());
  }
  return file;
}

}  // namespace pircheck
