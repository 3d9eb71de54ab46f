// Expansion replaces a macro and its arguments by its body, in front of the input.
#include <fmt/format.h>

#include "base/words.hpp"
#include "read/tex/machine.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck::tex {

namespace {

class Nested {
 public:
  Nested(Machine& machine, Offset place) : machine_(machine) {
    if (machine.nesting >= limits::macro_depth) throw Runaway{{place, "expansions nest deeper than the limit"}};
    ++machine.nesting;
  }
  Nested(const Nested&) = delete;
  Nested& operator=(const Nested&) = delete;
  ~Nested() { --machine_.nesting; }

 private:
  Machine& machine_;
};

Tokens argument_for(Input& input, const Parameter& parameter, const Token& call) {
  switch (parameter.kind) {
    case Parameter::Kind::delimited:
      return input.until(parameter.tokens, call.place);
    case Parameter::Kind::optional:
      return input.option().value_or(parameter.tokens);
    case Parameter::Kind::flag:
      return {command_token(input.take(parameter.tokens[0].character) ? "BooleanTrue" : "BooleanFalse", call.place)};
    default:
      return input.argument();
  }
}

void spend(Machine& machine, std::size_t tokens, const Token& call) {
  const std::size_t text = machine.source.text().size();
  if ((machine.spent += tokens + 1) > std::min(limits::latex_bytes, 5 * limits::macro_tokens + 100 * text))
    machine.source.fail(call.place, "the macros expand to too much text", "write the table with fewer macros");
  if ((machine.spent_on_call += tokens + 1) > limits::macro_tokens + 10 * text)
    throw Runaway{{call.place, fmt::format("\\{} expands to too much text", call.name)}};
}

void call(Machine& machine, const Macro& macro, const Token& name) {
  Input& input = machine.input;
  if (name.depth >= limits::macro_depth) {
    throw Runaway{{name.place, fmt::format("macros such as \\{} nest deeper than the limit of {}", name.name,
                                           with_commas(limits::macro_depth))}};
  }
  for (const Token& expected : macro.prefix) {
    if (input.peek().same_as(expected)) {
      input.next();
    } else {
      throw Runaway{{name.place, fmt::format("this use of \\{} does not match its definition", name.name)}};
    }
  }
  std::vector<Tokens> arguments;
  arguments.reserve(macro.parameters.size());
  for (const Parameter& parameter : macro.parameters) arguments.push_back(argument_for(input, parameter, name));
  Tokens result;
  for (std::size_t at = 0; at < macro.body.size(); ++at) {
    Token token = macro.body[at];
    const Token after = at + 1 < macro.body.size() ? macro.body[at + 1] : Token();
    const auto number = static_cast<std::size_t>(after.character - '1');
    if (token.is('#') && (after.is('#') || number < arguments.size())) ++at;
    if (token.is('#') && number < arguments.size()) {
      spend(machine, arguments[number].size(), name);
      result.insert(result.end(), arguments[number].begin(), arguments[number].end());
      continue;
    }
    if (token.kind != Token::Kind::comment) token.place = name.place;
    result.push_back(token);
  }
  spend(machine, macro.body.size(), name);
  for (Token& token : result) token.depth = static_cast<std::uint16_t>(name.depth + 1);
  input.put_back(result);
}

// It is not run, so whatever it might have defined is not known.
void pass_over(Machine& machine, const Token& token, const Meaning& meaning) {
  const Trouble trouble = meaning.taint.value_or(not_evaluated(machine, token));
  const bool tainted = meaning.taint.has_value();
  machine.meanings.taint_targets({&token, 1}, trouble);
  if (!tainted) return;
  machine.meet(trouble);
  machine.unsure_arguments = trouble;
}

bool expand_primitive(Machine& machine, const Token& token) {
  Input& input = machine.input;
  if (token.is("csname")) {
    input.put_back(named_command(machine, token.place));
  } else if (token.is("noexpand")) {
    Token held = input.next();
    held.frozen = true;
    input.put_back(held);
  } else if (token.is("expandafter")) {
    const Token held = input.next();
    const Token next = input.next();
    const bool skips_branch = machine.unsure() != nullptr && is_one_of(machine.primitive(next).name, "else fi or");
    // "\expandafter\@firstoftwo\else" takes its arguments from behind the \fi.
    if (skips_branch) machine.unsure_arguments = *machine.unsure();
    if (skips_branch && is_one_of(held.name, "@firstoftwo @secondoftwo @firstofone @gobble")) {
      input.put_back(next);
      return true;
    }
    if (!expand(machine, next)) input.put_back(next);
    input.put_back(held);
  } else {
    return false;
  }
  return true;
}

}  // namespace

bool expand(Machine& machine, const Token& token) {
  if (!token.is_command() || token.frozen) return false;
  const Nested nested(machine, token.place);
  const Meaning* meaning = machine.meanings.find(token.name);
  if (meaning != nullptr && meaning->macro) {
    call(machine, *std::shared_ptr(meaning->macro), token);
    return true;
  }
  if (meaning != nullptr && meaning->taint && branch(machine, token)) return true;
  if (meaning != nullptr && (meaning->taint || meaning->is_opaque())) pass_over(machine, token, Meaning(*meaning));
  const Token primitive = machine.primitive(token);
  return expand_primitive(machine, primitive) || branch(machine, primitive);
}

Token next_expanded(Machine& machine) {
  Token token = machine.input.next();
  while (token.kind == Token::Kind::comment || expand(machine, token)) token = machine.input.next();
  token.frozen = false;
  return token;
}

Tokens fully_expanded(Machine& machine, const Tokens& tokens) {
  if (tokens.empty()) return {};
  Input& input = machine.input;
  constexpr std::string_view stop = " end of text";
  input.put_back(command_token(stop, tokens[0].place));
  input.put_back(tokens);
  Tokens result;
  for (Token token = input.next(); !token.is(stop); token = input.next()) {
    if (token.is_end()) throw Runaway{{tokens[0].place, "a macro here takes more arguments than there are"}};
    const Meaning* meaning = token.is_command() ? machine.meanings.find(token.name) : nullptr;
    if (token.is("unexpanded") || token.is("protect")) {
      const Tokens kept = input.argument();
      result.insert(result.end(), kept.begin(), kept.end());
    } else if ((meaning != nullptr && meaning->macro && meaning->macro->robust) || !expand(machine, token)) {
      token.frozen = false;
      result.push_back(token);
    }
  }
  return result;
}

Token named_command(Machine& machine, Offset place) {
  std::string name;
  for (Token token = next_expanded(machine); !token.is("endcsname"); token = next_expanded(machine)) {
    if (token.kind != Token::Kind::character) {
      machine.input.put_back(token);
      throw Runaway{{place, "the name that \\csname makes here cannot be worked out"}};
    }
    name += token.character;
  }
  return command_token(machine.input.keep(name), place);
}

Trouble not_evaluated(const Machine& machine, const Token& command) {
  return {command.place,
          fmt::format("\\{} on {} cannot be evaluated", printable(command.name), machine.source.where(command.place))};
}

}  // namespace pircheck::tex
