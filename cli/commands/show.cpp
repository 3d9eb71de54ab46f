#include <fmt/format.h>

#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/terminal.hpp"
#include "read/read_scheme.hpp"
#include "report/builtin.hpp"
#include "report/doubts.hpp"
#include "scheme/write/write_scheme.hpp"

namespace pircheck::cli {

namespace {

struct ShowArguments : SchemeFlags {
  Path input;
  std::optional<std::string> want;
  SchemeFormat format = SchemeFormat::text;
};

void declare_show(Command& command, ShowArguments& out) {
  command.examples("  pircheck show -N 3 -K 3 --want 2\n  pircheck show table.tex --format pir > scheme.pir");
  command.path("FILE", out.input, "A .pir file, or tables; with none, the built-in scheme");
  out.declare_databases(command, "N");
  out.declare_messages(command, "K");
  out.declare_scheme(command);
  command.value("--want", "W", "Only this message's queries, by number or name",
                [&out](const Flag& flag) { out.want = flag.value; });
  command.choice<SchemeFormat>("--format", "text|pir|latex", "The notation (default: text)", out.format);
  declare_reading(command, out.reading);
}

Reading scheme_to_show(const ShowArguments& arguments) {
  if (!arguments.input.empty()) {
    Reading reading = read_scheme(Source::from_file(arguments.input), arguments.for_files());
    for (const std::string& note : reading.account.assumed) tell("assumed: " + note);
    for (const std::string& note : reading.account.left_out) tell("left out: " + note);
    for (const std::string& note : reading.account.warnings) tell("warning: " + note);
    for (const Doubt& doubt : reading.account.doubts)
      tell(fmt::format("warning: shown as written, but {} {}", spell_doubt(doubt), doubt.asks));
    return reading;
  }
  const std::vector<Size> sizes = arguments.sizes("'pircheck show -N 3 -K 3' or 'pircheck show scheme.pir'");
  if (sizes.size() > 1) throw InputError("show prints one scheme; give -N and -K one number each");
  Subject subject = unbuilt_subject(arguments.construction(), sizes[0], arguments.reading.overrides);
  build_subject(subject, arguments.construction(), arguments.reading.overrides, {});
  return std::move(subject.reading);
}

Exit run_show(const ShowArguments& arguments) {
  const Reading reading = scheme_to_show(arguments);
  const Scheme& scheme = reading.scheme;
  std::optional<MessageId> only;
  if (arguments.want) only = wanted_message(*arguments.want, scheme.message_names);
  if (only &&
      std::ranges::none_of(scheme.cases, [&](const Case& entry) { return scheme.demand(entry.want).wants(*only); }))
    Flag{"--want", *arguments.want}.fail("the file has no table for it; --others renamed makes one from the first");
  write_scheme(scheme, arguments.format, only, print, reading.formulas ? reading.formulas->typeset() : "");
  return Exit::proved;
}

}  // namespace

void add_show(Program& program) {
  program.add("show", "Print a scheme as tables, as a .pir file or as LaTeX", declare_show, run_show);
}

}  // namespace pircheck::cli
