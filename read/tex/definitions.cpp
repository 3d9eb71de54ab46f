// Each way to define a command comes to a name and a Meaning.
#include <fmt/format.h>

#include "base/words.hpp"
#include "read/tex/machine.hpp"

namespace pircheck::tex {

namespace {

// A class may restyle these, but they still mean what they did.
constexpr std::string_view structural =
    "begin end caption part chapter section subsection subsubsection paragraph label ref footnote item input include "
    "document enddocument table endtable table* endtable* figure endfigure figure* endfigure* tabular endtabular array "
    "endarray relax else fi or";

// Packages that authors copy beside a manuscript build these from inner workings that could define anything.
constexpr std::string_view table_layout =
    "color textcolor colorbox cellcolor rowcolor columncolor definecolor colorlet makecell thead multirow multicolumn "
    "hline cline hhline toprule midrule bottomrule cmidrule";

enum class IfDefined { replace, keep, clash };

class Definer {
 public:
  explicit Definer(Machine& machine) : machine_(machine), input_(machine.input) {}

  bool run(Token token) {
    bool prefixed = false;
    for (; is_one_of(token.name, "global long outer protected"); token = machine_.primitive(next_expanded(machine_))) {
      if (token.is("global")) extent_ = Extent::everywhere;
      robust_ = robust_ || token.is("protected");
      prefixed = true;
    }
    if (dispatch(token)) return true;
    if (prefixed) input_.put_back(token);
    return prefixed;
  }

 private:
  bool dispatch(const Token& token) {
    const std::string_view name = token.name;
    const IfDefined if_defined = lower_case(name).starts_with("provide") ? IfDefined::keep
                                 : lower_case(name).starts_with("new")   ? IfDefined::clash
                                                                         : IfDefined::replace;
    if (is_one_of(name, "def gdef edef xdef protected@edef protected@xdef")) {
      primitive_definition(name);
    } else if (name == "let") {
      copy();
    } else if (name == "newif") {
      new_switch(input_.next_visible());
    } else if (is_one_of(name,
                         "newcommand renewcommand providecommand DeclareRobustCommand newrobustcmd renewrobustcmd")) {
      input_.take('*');
      const Token target = command_in(input_.argument());
      Macro macro = counted_parameters();
      macro.body = input_.argument();
      macro.robust = macro.robust || !name.ends_with("command");
      install(target, {std::make_shared<const Macro>(std::move(macro))}, if_defined);
    } else if (name.ends_with("DocumentCommand")) {
      document_command(token, if_defined);
    } else if (is_one_of(name, "newenvironment renewenvironment") || name.ends_with("DocumentEnvironment")) {
      environment(token);
    } else {
      return false;
    }
    return true;
  }

  void install(const Token& target, Meaning meaning, IfDefined if_defined = IfDefined::replace) {
    Meanings& meanings = machine_.meanings;
    if (!target.is_command() || is_one_of(target.name, structural)) return;
    const Meaning* earlier = meanings.find(target.name);
    const bool own = earlier != nullptr && (earlier->macro || earlier->taint);
    if (own && if_defined == IfDefined::keep) return;
    const auto is_internal = [](const Token& token) { return holds_any_of(token.name, "@"); };
    const bool inner_working = meaning.macro ? std::ranges::any_of(meaning.macro->body, is_internal)
                                             : is_internal(meaning.alias) || !meaning.could_run.empty();
    // A package's inner workings are not followed, and a command that it builds from them keeps its usual meaning.
    if (machine_.in_package && inner_working && !holds_any_of(target.name, "@") && !meaning.taint) {
      if (own) return meanings.taint(target.name, not_evaluated(machine_, target), extent_, meaning);
      if (meaning.macro && !is_one_of(target.name, table_layout))
        meanings.define(target.name, {nullptr, {}, {}, {meaning.macro}}, extent_);
      return;
    }
    if (const auto trouble = trouble_with(target, meaning, own && if_defined == IfDefined::clash ? earlier : nullptr))
      return meanings.taint(target.name, *trouble, extent_, meaning);
    meanings.define(target.name, std::move(meaning), extent_);
  }

  [[nodiscard]] std::optional<Trouble> trouble_with(const Token& target, const Meaning& meaning,
                                                    const Meaning* clashing) const {
    if (meaning.taint) return meaning.taint;
    for (const Condition& condition : machine_.conditions) {
      if (condition.unsure && condition.provides != target.name) return condition.unsure;
    }
    if (machine_.unsure_group) return machine_.unsure_group;
    if (clashing == nullptr || (clashing->macro && clashing->macro->same_as(*meaning.macro))) return std::nullopt;
    return clashing->taint.value_or(
        Trouble{target.place, fmt::format("\\{} is defined as new on {}, but it exists", printable(target.name),
                                          machine_.source.where(target.place))});
  }

  void primitive_definition(std::string_view name) {
    if (name.ends_with("gdef") || name.ends_with("xdef")) extent_ = Extent::everywhere;
    const Token target = input_.next_visible();
    Macro macro;
    for (Token token = input_.peek(); !token.is('{') && !token.is('}') && !token.is_end(); token = input_.peek()) {
      input_.next();
      if (token.is('#') && is_digit(input_.peek().character)) {
        input_.next();
        macro.parameters.emplace_back();
      } else if (macro.parameters.empty()) {
        macro.prefix.push_back(token);
      } else {
        macro.parameters.back().kind = Parameter::Kind::delimited;
        macro.parameters.back().tokens.push_back(token);
      }
    }
    macro.body = input_.argument();
    macro.robust = robust_;
    std::optional<Trouble> taint;
    if (name.ends_with("edef") || name.ends_with("xdef")) {
      const std::optional<Trouble> earlier = std::exchange(machine_.met, {});
      try {
        macro.body = fully_expanded(machine_, macro.body);
      } catch (const Runaway& runaway) {
        machine_.meanings.taint(target.name, runaway, extent_);
        throw;
      }
      taint = std::exchange(machine_.met, earlier);
    }
    install(target, {std::make_shared<const Macro>(std::move(macro)), {}, taint});
  }

  void copy() {
    const Token target = input_.next_visible();
    Token original = input_.next_visible();
    if (original.is('=')) original = input_.next_visible();
    const Meaning* meaning = original.is_command() ? machine_.meanings.find(original.name) : nullptr;
    install(target, meaning != nullptr ? *meaning : Meaning{nullptr, original});
  }

  // \newif\iffoo makes \footrue and \foofalse.
  void new_switch(const Token& target) {
    if (!target.name.starts_with("if")) return;
    machine_.meanings.define(target.name, {nullptr, command_token("iffalse", target.place)}, extent_);
    for (const auto& [ending, value] : {std::pair("true", "iftrue"), std::pair("false", "iffalse")}) {
      const Tokens body{command_token("let", target.place), target, command_token(value, target.place)};
      machine_.meanings.define(input_.keep(std::string(target.name.substr(2)) + ending),
                               {std::make_shared<const Macro>(Macro{{}, {}, body})}, extent_);
    }
  }

  // "[2][default]"
  Macro counted_parameters() {
    constexpr std::size_t most = 9;
    Macro macro;
    const auto count = input_.option();
    macro.parameters.resize(std::min<std::size_t>(most, count ? parse_count(text_of(*count)).value_or(0) : 0));
    if (auto first = macro.parameters.empty() ? std::nullopt : input_.option()) {
      macro.parameters[0] = {Parameter::Kind::optional, std::move(*first)};
      macro.robust = true;
    }
    return macro;
  }

  // xparse's "s o O{default} m". Other kinds of argument are not followed.
  Meaning listed_parameters(const Token& command, Macro& macro) {
    const Token stop = command_token(" end of list", command.place);
    const Tokens list = input_.argument();
    input_.put_back(stop);
    input_.put_back(list);
    macro.robust = true;
    for (Token kind = input_.next_visible(); !kind.same_as(stop) && !kind.is_end(); kind = input_.next_visible()) {
      if (kind.is('m')) macro.parameters.emplace_back();
      if (kind.is('s')) macro.parameters.push_back({Parameter::Kind::flag, {character_token('*', kind.place)}});
      if (kind.is('o')) macro.parameters.push_back({Parameter::Kind::optional, {command_token("NoValue", kind.place)}});
      if (kind.is('O')) macro.parameters.push_back({Parameter::Kind::optional, input_.argument()});
      if (holds_any_of({&kind.character, 1}, "msoO+!")) continue;
      input_.until({&stop, 1}, command.place);
      return {nullptr, {}, not_evaluated(machine_, command)};
    }
    return {};
  }

  void document_command(const Token& command, IfDefined if_defined) {
    const Token target = command_in(input_.argument());
    Macro macro;
    Meaning meaning = listed_parameters(command, macro);
    macro.body = input_.argument();
    meaning.macro = std::make_shared<const Macro>(std::move(macro));
    install(target, std::move(meaning), if_defined);
  }

  // An environment is a pair of macros, \name and \endname.
  void environment(const Token& command) {
    input_.take('*');
    const std::string name = text_of(input_.argument());
    const bool listed = command.name.ends_with("DocumentEnvironment");
    Macro opening = listed ? Macro() : counted_parameters();
    Meaning meaning = listed ? listed_parameters(command, opening) : Meaning();
    opening.body = input_.argument();
    const Macro closing{{}, {}, input_.argument()};
    meaning.macro = std::make_shared<const Macro>(std::move(opening));
    install(command_token(input_.keep(name), command.place), std::move(meaning));
    install(command_token(input_.keep("end" + name), command.place), {std::make_shared<const Macro>(closing)});
  }

  Machine& machine_;
  Input& input_;
  Extent extent_ = Extent::group;
  bool robust_ = false;
};

}  // namespace

bool define(Machine& machine, const Token& token) {
  if (Definer(machine).run(token)) return true;
  if (!may_define(token.name)) return false;
  // Some other package's way to set or patch a macro.
  Input& input = machine.input;
  const Token first = input.next_visible();
  const Token target = first.is('{') ? input.peek() : first;
  input.put_back(first);
  if (target.is_command() && machine.meanings.find(target.name) != nullptr)
    machine.meanings.taint(target.name, not_evaluated(machine, token), Extent::everywhere);
  return false;
}

}  // namespace pircheck::tex
