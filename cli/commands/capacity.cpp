#include "proofs/capacity/capacity.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/plot.hpp"

namespace pircheck::cli {

namespace {

struct CapacityArguments : SizeFlags {
  Overrides overrides;
  bool json = false;
  Path plot;
};

void declare_capacity(Command& command, CapacityArguments& out) {
  command.examples("  pircheck capacity -N 3 -K 3\n  pircheck capacity -N 2..5 -K 1..10 --plot capacity.svg");
  out.declare_databases(command);
  out.declare_messages(command);
  declare_collude(command, out.overrides.collude);
  command.json(out.json);
  command.path("--plot", out.plot, "Draw the capacity against K, as SVG");
}

void check_sizes(const CapacityArguments& arguments, const std::vector<Size>& sizes) {
  std::size_t digits = 0;
  for (const Size size : sizes) {
    Settings settings;
    settings.databases = size.databases;
    arguments.overrides.apply(settings);
    digits += 2 * size.messages.size() * std::to_string(size.databases.size()).size();
  }
  if (digits > limits::capacity_digits) {
    throw InputError(fmt::format("the exact values take up to {} digits, and the limit is {}; narrow the ranges",
                                 with_commas(digits), with_commas(limits::capacity_digits)));
  }
  if (!arguments.plot.empty() && arguments.databases.size() > most_plotted_lines) {
    throw InputError(fmt::format("a plot has room for {} values of N, not {}; list fewer, as in -N 2,4,8",
                                 most_plotted_lines, arguments.databases.size()));
  }
}

std::string capacity_text(const std::vector<CapacityRow>& rows) {
  std::vector<Columns::Cells> lines{
      {"N", "K", "decimal", fmt::format("earlier best 1 - {}/N", rows[0].collude.size()), "capacity"}};
  for (const CapacityRow& row : rows) {
    lines.push_back({std::to_string(row.size.databases.size()), std::to_string(row.size.messages.size()),
                     fmt::format("{:.10f}", row.capacity.approximate()),
                     fmt::format("{:.10f} ({})", row.earlier.approximate(), row.earlier.str()), row.capacity.str()});
  }
  return table_of(lines);
}

Exit run_capacity(const CapacityArguments& arguments) {
  const std::vector<Size> sizes = arguments.sizes("'pircheck capacity -N 3 -K 1..5'");
  check_sizes(arguments, sizes);
  check_reports({{}, {arguments.plot}});
  const GroupSize collude = arguments.overrides.collude.value_or(GroupSize(1));
  std::vector<CapacityRow> rows;
  rows.reserve(sizes.size());
  for (const Size size : sizes)
    rows.push_back(
        {size, collude, capacity(size.databases, size.messages, collude), earlier_best_rate(size.databases, collude)});
  if (!arguments.plot.empty()) write_whole(arguments.plot, capacity_plot(rows));
  if (arguments.plot != "-") print(arguments.json ? capacity_json(rows) : capacity_text(rows));
  return Exit::proved;
}

}  // namespace

void add_capacity(Program& program) {
  program.add("capacity", "Print the exact capacity", declare_capacity, run_capacity);
}

}  // namespace pircheck::cli
