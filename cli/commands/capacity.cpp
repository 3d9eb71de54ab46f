#include "proofs/capacity/capacity.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "report/formats/plot.hpp"
#include "report/words/columns.hpp"

namespace pircheck::cli {

namespace {

struct CapacityArguments : SizeFlags {
  CapacitySetting setting;
  bool json = false;
  Path plot;
};

void declare_capacity(Command& command, CapacityArguments& out) {
  command.examples("  pircheck capacity -N 3 -K 3\n  pircheck capacity -N 2..5 -K 1..10 --plot capacity.svg");
  out.declare_databases(command);
  out.declare_messages(command);
  CapacitySetting& setting = out.setting;
  const auto number = [&](const char* name, const char* type, const char* help, auto& target, bool from_zero) {
    command.value(name, type, help, [&target, from_zero](const Flag& flag) {
      target =
          std::remove_reference_t<decltype(target)>(from_zero && flag.value == "0" ? 0 : flag.count(limits::databases));
    });
  };
  number("--collude", "T", "How many databases pool their queries", setting.collude, false);
  number("--absent", "U", "So many databases may not answer", setting.absent, true);
  number("--byzantine", "B", "So many databases may lie", setting.byzantine, true);
  number("--coded", "k", "Storage under an MDS code of this dimension", setting.coded, false);
  command.toggle("--symmetric", "The user must learn nothing of the other messages",
                 [&setting] { setting.symmetric = true; });
  number("--wants", "P", "So many messages are wanted at once", setting.wanted, false);
  number("--knowing", "M", "The user holds so many other messages already", setting.known, true);
  command.value("--hide", "side-information", "Queries must not tell which",
                [&setting](const Flag& flag) { setting.hides_known = flag.choice("side-information") == 0; });
  command.json(out.json);
  command.path("--plot", out.plot, "Draw the capacity against K, as SVG");
}

void require_sense(const CapacitySetting& setting, Size size) {
  Settings settings;
  settings.databases = size.databases;
  Overrides overrides{{}, {"collude"}};
  overrides.values.collude = setting.collude;
  overrides.apply(settings);
  settings.absent = setting.absent;
  settings.byzantine = setting.byzantine;
  if (const auto fault = fault_in(settings)) throw InputError(fault->cause + "; " + fault->mend);
  if (setting.coded > size.databases.size()) throw InputError("a code's dimension is at most N; lower --coded");
  if (setting.wanted.size() + setting.known.size() > size.messages.size())
    throw InputError(fmt::format("more messages are wanted and known than the {} there are; lower --wants or --knowing",
                                 size.messages.size()));
  if (setting.hides_known && setting.known.size() == 0)
    throw InputError("there is no side information to hide; add --knowing M");
}

void check_sizes(const CapacityArguments& arguments, const std::vector<Size>& sizes) {
  std::size_t digits = 0;
  for (const Size size : sizes) {
    require_sense(arguments.setting, size);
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
  const std::string fourth = rows[0].earlier ? fmt::format("earlier best 1 - {}/N", rows[0].collude.size()) : "source";
  std::vector<Columns::Cells> lines{{"N", "K", "decimal", fourth, "capacity"}};
  for (const CapacityRow& row : rows) {
    Columns::Cells& cells = lines.emplace_back(Columns::Cells{
        std::to_string(row.size.databases.size()), std::to_string(row.size.messages.size()), "", "", "not known"});
    if (!row.capacity) continue;
    cells[2] = fmt::format("{:.10f}", row.capacity->value.approximate());
    cells[3] = row.earlier ? fmt::format("{:.10f} ({})", row.earlier->approximate(), row.earlier->str())
                           : std::string(row.capacity->source);
    cells[4] = row.capacity->value.str();
  }
  return table_of(lines);
}

Exit run_capacity(const CapacityArguments& arguments) {
  const std::vector<Size> sizes = arguments.sizes("'pircheck capacity -N 3 -K 1..5'");
  check_sizes(arguments, sizes);
  check_reports({{}, {arguments.plot}});
  std::vector<CapacityRow> rows;
  for (const Size size : sizes) {
    CapacitySetting setting = arguments.setting;
    setting.databases = size.databases;
    setting.messages = size.messages;
    const bool basic = setting == CapacitySetting{size.databases, size.messages, setting.collude};
    rows.push_back({size, setting.collude, known_capacity(setting),
                    basic ? std::optional(earlier_best_rate(size.databases, setting.collude)) : std::nullopt});
  }
  const auto is_known = [](const CapacityRow& row) { return row.capacity.has_value(); };
  if (!arguments.plot.empty() && std::ranges::any_of(rows, is_known)) write_whole(arguments.plot, capacity_plot(rows));
  if (arguments.plot != "-") print(arguments.json ? capacity_json(rows) : capacity_text(rows));
  return std::ranges::all_of(rows, is_known) ? Exit::proved : Exit::undecided;
}

}  // namespace

void add_capacity(Program& program) {
  program.add("capacity", "Print the exact capacity", declare_capacity, run_capacity);
}

}  // namespace pircheck::cli
