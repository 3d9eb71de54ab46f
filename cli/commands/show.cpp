#include "cli/commands/commands.hpp"
#include "cli/io/terminal.hpp"
#include "cli/values.hpp"
#include "scheme/read/read_scheme.hpp"

namespace pircheck::cli {

namespace {

Scheme scheme_to_show(const Arguments& arguments) {
  if (!arguments.input.empty()) {
    refuse_sizes_with_files(arguments);
    Reading reading = read_scheme(Source::from_file(arguments.input), arguments.reading);
    for (const std::string& note : reading.account.assumed) tell("assumed: " + note);
    for (const std::string& note : reading.account.left_out) tell("left out: " + note);
    for (const std::string& note : reading.account.warnings) tell("warning: " + note);
    return std::move(reading.scheme);
  }
  const std::vector<Size> sizes = sizes_of(arguments, "'pircheck show -N 3 -K 3' or 'pircheck show scheme.pir'");
  if (sizes.size() > 1) throw InputError("show prints one scheme; give -N and -K one number each");
  return build(construction_of(arguments), sizes[0].databases, sizes[0].messages, arguments.reading.overrides);
}

}  // namespace

Exit run_show(const Arguments& arguments) {
  const Scheme scheme = scheme_to_show(arguments);
  std::optional<MessageId> only;
  if (arguments.want) only = wanted_message(*arguments.want, scheme.message_names);
  if (only && std::ranges::count(scheme.cases, *only, &Case::want) == 0)
    Flag{"--want", *arguments.want}.fail("the file has no table for it; --others renamed makes one from the first");
  write_scheme(scheme, arguments.format, only, print);
  return Exit::proved;
}

}  // namespace pircheck::cli
