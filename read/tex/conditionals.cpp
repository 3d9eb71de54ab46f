// A test gives true, false or nothing. Of a known test only one branch runs, and of an unknown one all do, unsure.
#include "base/words.hpp"
#include "read/tex/machine.hpp"

namespace pircheck::tex {

namespace {

using Truth = std::optional<bool>;

// Names that start with "if" and have no \fi: \iff, and the tests of ifthen and etoolbox, which take arguments.
bool takes_arguments(std::string_view name) {
  constexpr std::string_view stems =
      "ifthenelse iftoggle ifbool ifstr ifblank ifundef ifinlist ifnumcomp ifnumeq ifnumgr ifnumless ifnumodd "
      "ifdimcomp ifdimeq ifdimgr ifdimless iflanguage ifdef ifcs ifnumber ifmtarg ifempty";
  const auto starts = [&](std::string_view stem) { return name.starts_with(stem); };
  return !is_one_of(name, "ifdefined ifcsname") && std::ranges::any_of(split(stems, ' '), starts);
}

bool opens_condition(const Machine& machine, const Token& token) {
  const Meaning* meaning = machine.meanings.find(token.name);
  const bool lost_switch = meaning != nullptr && meaning->taint && meaning->could_run.empty();
  const std::string_view name = lost_switch ? token.name : machine.primitive(token).name;
  return token.is_command() && name.starts_with("if") && name != "iff" && !takes_arguments(name);
}

// Passes over a branch, and returns the \else, \or or \fi that ends it.
std::string_view skip_branch(Machine& machine, Offset start) {
  for (std::size_t depth = 0;;) {
    const Token token = machine.input.next();
    if (token.is_end() && machine.in_package) return "fi";
    if (token.is_end()) machine.source.fail(start, "this condition is not closed", "add \\fi");
    if (!token.is_command()) continue;
    const std::string_view name = machine.primitive(token).name;
    if (opens_condition(machine, token)) ++depth;
    if (depth == 0 && is_one_of(name, "else or fi")) return name;
    if (name == "fi") --depth;
  }
}

// Runs the branch after so many \or, or else the one after \else. The first branch is true's.
void enter(Machine& machine, std::int64_t ors, Offset start) {
  for (std::int64_t passed = 0; ors != passed; ++passed) {
    const std::string_view end = skip_branch(machine, start);
    if (end == "fi") return;
    if (end == "else") break;
  }
  machine.conditions.emplace_back();
}

std::optional<std::int64_t> number(Machine& machine) {
  bool negative = false;
  Token token = next_expanded(machine);
  for (; token.is_blank() || token.is('-') || token.is('+'); token = next_expanded(machine))
    negative = negative != token.is('-');
  std::string digits;
  // TeX would expand an \else here too, and put it back.
  for (; is_digit(token.character); token = machine.input.next()) {
    digits += token.character;
    for (Token next = machine.input.peek();
         next.is_command() && machine.primitive(next).is_end() && machine.meanings.find(next.name)->macro;
         next = machine.input.peek())
      expand(machine, machine.input.next());
  }
  if (!token.is_blank()) machine.input.put_back(token);
  const auto size = parse_count(digits);
  if (!size || *size > INT32_MAX) return std::nullopt;
  return static_cast<std::int64_t>(*size) * (negative ? -1 : 1);
}

Truth compare_numbers(Machine& machine) {
  const auto left = number(machine);
  const Token relation = left ? machine.input.next_visible() : Token();
  const auto right = holds_any_of({&relation.character, 1}, "<=>") ? number(machine) : std::nullopt;
  if (!left || !right) return std::nullopt;
  return relation.is('=') ? left == right : (relation.is('<') ? left < right : left > right);
}

// LaTeX or a package may define what the manuscript does not.
Truth is_defined(const Machine& machine, const Token& token) {
  const Meaning* meaning = machine.meanings.find(token.name);
  if (meaning != nullptr && meaning->taint) return std::nullopt;
  const std::string_view name = machine.primitive(token).name;
  if (is_one_of(name, "undefined @undefined")) return false;
  return !token.is_command() || meaning != nullptr || name == "relax" ? Truth(true) : std::nullopt;
}

Truth compare_meanings(Machine& machine, Condition& condition) {
  const std::array sides{machine.input.next(), machine.input.next()};
  std::array<const Macro*, 2> macros{};
  for (const std::size_t side : {0U, 1U}) {
    const Meaning* meaning = sides.at(side).is_command() ? machine.meanings.find(sides.at(side).name) : nullptr;
    if (meaning != nullptr && meaning->taint) return std::nullopt;
    if (meaning != nullptr) macros.at(side) = meaning->macro.get();
  }
  if (macros[0] != nullptr && macros[1] != nullptr) return macros[0]->same_as(*macros[1]);
  const std::array own{machine.primitive(sides[0]), machine.primitive(sides[1])};
  if (own[0].same_as(own[1])) return true;
  if (own[0].kind == Token::Kind::character || own[1].kind == Token::Kind::character) return false;
  for (const std::size_t side : {0U, 1U}) {
    if (!own.at(side).is_command() || is_one_of(own.at(side).name, "relax undefined @undefined iftrue iffalse \\"))
      continue;
    if (is_one_of(own.at(1 - side).name, "relax undefined @undefined")) condition.provides = own.at(side).name;
    return std::nullopt;
  }
  return false;
}

Truth test(Machine& machine, const Token& token, Condition& condition) {
  if (token.is("iftrue") || token.is("iffalse")) return token.is("iftrue");
  if (token.is("ifmmode")) return machine.in_math;
  if (token.is("ifx")) return compare_meanings(machine, condition);
  if (token.is("ifnum")) return compare_numbers(machine);
  if (token.is("ifodd")) {
    const auto value = number(machine);
    return value ? Truth(*value % 2 != 0) : std::nullopt;
  }
  if (token.is("ifdefined") || token.is("ifcsname")) {
    const Token asked = token.is("ifdefined") ? machine.input.next() : named_command(machine, token.place);
    condition.provides = asked.name;
    return is_defined(machine, asked);
  }
  if (!token.is("if")) return std::nullopt;
  const std::array sides{next_expanded(machine), next_expanded(machine)};
  const auto is_plain = [](const Token& side) { return !side.is_command() || side.is("relax"); };
  return std::ranges::all_of(sides, is_plain) ? Truth(sides[0].same_as(sides[1])) : std::nullopt;
}

void open_condition(Machine& machine, const Token& token, bool negated) {
  std::optional<Trouble> earlier = std::exchange(machine.met, {});
  Condition condition;
  const auto as_branch = [&](Truth holds) {
    return holds ? std::optional<std::int64_t>(*holds != negated ? 0 : -1) : std::nullopt;
  };
  const auto ors = token.is("ifcase") ? number(machine) : as_branch(test(machine, token, condition));
  const std::optional<Trouble> met = std::exchange(machine.met, std::move(earlier));
  if (ors && !met) return enter(machine, ors.value_or(0), token.place);
  const Meaning* meaning = machine.meanings.find(token.name);
  condition.unsure =
      meaning != nullptr && meaning->taint ? *meaning->taint : met.value_or(not_evaluated(machine, token));
  machine.meet(*condition.unsure);
  machine.conditions.push_back(std::move(condition));
}

void end_branch(Machine& machine, const Token& token) {
  if (machine.conditions.empty()) return;
  const bool closes = token.is("fi") || token.is("repeat");
  if (const auto& unsure = machine.conditions.back().unsure) {
    machine.meet(*unsure);
    if (!closes) return;
  }
  for (bool closed = closes; !closed;) closed = skip_branch(machine, token.place) == "fi";
  machine.conditions.pop_back();
}

Truth is_set(const Machine& machine, const std::string& name) {
  const std::string_view value = machine.primitive(command_token(name, 0)).name;
  return is_one_of(value, "iftrue iffalse") ? Truth(value == "iftrue") : std::nullopt;
}

// Nothing unless it is all characters.
std::optional<std::string> plain_argument(Machine& machine) {
  const Tokens tokens = fully_expanded(machine, machine.input.argument());
  return command_in(tokens).is_end() ? std::optional(text_of(tokens)) : std::nullopt;
}

// One test of ifthen's, perhaps negated.
Truth ifthen_test(Machine& machine) {
  const Token first = machine.input.next_visible();
  if (first.is("NOT") || first.is("not")) {
    const Truth inner = ifthen_test(machine);
    return inner ? Truth(!*inner) : std::nullopt;
  }
  if (first.is("boolean")) return is_set(machine, "if" + plain_argument(machine).value_or(""));
  if (first.is("isempty")) return machine.input.argument().empty();
  if (first.is("equal")) {
    const std::array sides{plain_argument(machine), plain_argument(machine)};
    return sides[0] && sides[1] ? Truth(sides[0] == sides[1]) : std::nullopt;
  }
  machine.input.put_back(first);
  return compare_numbers(machine);
}

Truth whole_ifthen_test(Machine& machine, Offset place) {
  constexpr std::size_t longest = 1'000;
  const Tokens written = machine.input.argument();
  if (written.size() > longest) return std::nullopt;
  const Token stop = command_token(" end of test", place);
  machine.input.put_back(stop);
  machine.input.put_back(written);
  const Truth holds = ifthen_test(machine);
  return text_of(machine.input.until({&stop, 1}, place)).empty() ? holds : std::nullopt;
}

bool choose_argument(Machine& machine, const Token& token) {
  Input& input = machine.input;
  if (token.is("ifthenelse")) {
    choose(machine, token, whole_ifthen_test(machine, token.place));
  } else if (token.is("iftoggle") || token.is("ifbool")) {
    choose(machine, token,
           is_set(machine, (token.is("ifbool") ? "if" : "iftoggle ") + plain_argument(machine).value_or("")));
  } else if (token.is("IfNoValueTF") || token.is("IfBooleanTF")) {
    choose(machine, token, command_in(input.argument()).is(token.is("IfNoValueTF") ? "NoValue" : "BooleanTrue"));
  } else if (token.is("ifstrempty") || token.is("ifblank")) {
    choose(machine, token, text_of(input.argument()).empty());
  } else if (token.is("@ifundefined")) {
    const Token asked = command_token(input.keep(plain_argument(machine).value_or("")), token.place);
    const Truth defined = is_defined(machine, asked);
    choose(machine, token, defined ? Truth(!*defined) : std::nullopt);
    if (!defined) machine.conditions.back().provides = asked.name;
  } else if (token.is("@ifnextchar")) {
    const Token expected = machine.primitive(input.next_visible());
    const std::array branches{input.argument(), input.argument()};
    const Token next = input.next_visible();
    input.put_back(next);
    input.put_back(branches.at(machine.primitive(next).same_as(expected) ? 0 : 1));
  } else {
    return false;
  }
  return true;
}

}  // namespace

void choose(Machine& machine, const Token& command, std::optional<bool> holds) {
  Input& input = machine.input;
  const std::array branches{input.argument(), input.argument()};
  if (holds) return input.put_back(branches.at(*holds ? 0 : 1));
  machine.conditions.push_back({not_evaluated(machine, command)});
  machine.meet(*machine.conditions.back().unsure);
  input.put_back(command_token("fi", command.place));
  input.put_back(branches[1]);
  input.put_back(branches[0]);
}

bool branch(Machine& machine, const Token& token) {
  if (!token.is_command()) return false;
  if (token.is("unless")) {
    open_condition(machine, machine.primitive(machine.input.next()), true);
  } else if (is_one_of(token.name, "else or fi repeat")) {
    end_branch(machine, token);
  } else if (opens_condition(machine, token)) {
    open_condition(machine, token, false);
  } else if (!choose_argument(machine, token)) {
    const bool may_choose =
        takes_arguments(token.name) || token.name.starts_with("If") || token.name.starts_with("@if");
    if (may_choose && !token.is("IfFileExists")) machine.unsure_arguments = not_evaluated(machine, token);
    return false;
  }
  return true;
}

}  // namespace pircheck::tex
