#include "read/tex/groups.hpp"

#include "base/words.hpp"

namespace pircheck::tex {

namespace {

// These set their arguments as text, in a box.
constexpr std::string_view boxes =
    "mbox hbox fbox text textbf textit textrm textsf texttt textsc textnormal emph makebox parbox resizebox scalebox "
    "rotatebox raisebox makecell thead shortstack multirow caption subfloat subfigure subtable footnote";
constexpr std::string_view other_groups =
    "ensuremath multicolumn textcolor mathbf mathrm mathsf boldsymbol centering small footnotesize scriptsize tiny "
    "hline relax par noindent label ref cite vspace hspace section subsection subsubsection pagestyle maketitle";

bool holds_part(std::string_view name, std::string_view parts) {
  const std::string lower = lower_case(name);
  return std::ranges::any_of(split(parts, ' '),
                             [&](std::string_view part) { return lower.find(part) != std::string::npos; });
}

bool has_cells(std::string_view environment) {
  return holds_part(environment, "tabu array align tblr matrix longtable cases");
}

}  // namespace

void Groups::open(std::string closer, bool in_math) {
  open_.push_back({std::move(closer), std::exchange(machine_.in_math, in_math), machine_.unsure_group});
  machine_.meanings.open_group();
}

void Groups::open_brace() {
  const bool boxed = is_one_of(command_.name, boxes);
  open("}", !boxed && (machine_.in_math || command_.is("ensuremath")));
  open_.back().command = command_;
  if (machine_.unsure_arguments) machine_.unsure_group = machine_.unsure_arguments;
}

void Groups::close() {
  const Group group = std::move(open_.back());
  open_.pop_back();
  const auto ended = machine_.meanings.close_group();
  machine_.in_math = group.was_in_math;
  const std::optional<Trouble> unsure = std::exchange(machine_.unsure_group, group.was_unsure);
  machine_.unsure_arguments = group.was_unsure ? std::nullopt : unsure;
  command_ = group.command;
  const bool keeps_to_itself =
      !command_.is_command() || is_one_of(command_.name, boxes) || is_one_of(command_.name, other_groups);
  if (keeps_to_itself && !machine_.unsure_arguments) return;
  for (const auto& [name, meaning] : ended)
    machine_.meanings.taint(name, unsure.value_or(not_evaluated(machine_, command_)), Extent::group, meaning);
}

void Groups::close(std::string_view closer) {
  constexpr std::size_t reach = 64;  // a closer that matches nothing near is a slip, and closes nothing
  for (std::size_t depth = open_.size(); depth > 0 && open_.size() - depth < reach; --depth) {
    if (open_[depth - 1].closer == closer) return close_down_to(depth - 1);
  }
}

void Groups::close_down_to(std::size_t depth) {
  while (open_.size() > depth) close();
}

bool Groups::in_table() const { return !open_.empty() && has_cells(open_.back().closer); }

Token Groups::with_display_mark(const Token& token) {
  const std::string_view closer = open_.empty() ? "" : std::string_view(open_.back().closer);
  if (!token.is('$') || closer == "$" || in_table() || !machine_.input.peek().is('$')) return token;
  machine_.input.next();
  return command_token(closer == "\\]" ? "]" : "[", token.place);
}

void Groups::pass_text() {
  if (in_option_) return;
  command_ = {};
  machine_.unsure_arguments.reset();
}

void Groups::pass(const Token& token) {
  if (token.is_blank() || (token.is('*') && command_.is_command())) return;
  if (token.is('{')) {
    open_brace();
    in_option_ = false;
    return pass_text();
  }
  if (token.is('}')) return close("}");
  if (token.is('[') || token.is(']')) {
    in_option_ = token.is('[') && command_.is_command();
    return;
  }
  if (token.is("(") || (token.is('$') && (open_.empty() || open_.back().closer != "$"))) {
    open("$", true);
  } else if (token.is('$') || token.is(")")) {
    close("$");
  } else if (token.is("[") || token.is("]")) {
    token.is("[") ? open("\\]", true) : close("\\]");
  } else if (token.is("begingroup") || token.is("endgroup")) {
    token.is("begingroup") ? open("\\endgroup", machine_.in_math) : close("\\endgroup");
    return pass_text();
  } else if ((token.is('&') || token.is("\\") || token.is("tabularnewline") || token.is("cr")) && in_table()) {
    machine_.meanings.close_group();
    machine_.meanings.open_group();
  }
  if (in_option_ && !token.is('$') && !token.is("\\")) return;
  in_option_ = false;
  const bool takes_arguments =
      token.is_command() && !token.name.empty() && (is_letter(token.name[0]) || token.name[0] == '@');
  if (takes_arguments) {
    command_ = token;
  } else {
    pass_text();
  }
}

void Groups::begin(const std::string& environment) {
  const bool math = holds_part(environment, "array align equation gather multline math matrix cases");
  open(environment, math || (machine_.in_math && !has_cells(environment)));
  in_option_ = false;
  pass_text();
}

void Groups::end(const std::string& environment) {
  close(environment);
  in_option_ = false;
  pass_text();
}

}  // namespace pircheck::tex
