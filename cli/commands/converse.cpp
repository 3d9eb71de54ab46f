#include <fmt/format.h>

#include "base/methods.hpp"
#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/last_resort.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "proofs/write/write_certificate.hpp"
#include "report/formats/converse_text.hpp"
#include "report/formats/proof_json.hpp"
#include "report/words/columns.hpp"

namespace pircheck::cli {

namespace {

struct ConverseArguments : SizeFlags {
  GroupSize collude{1};
  bool symmetric = false;
  bool json = false;
  Path certificate;
  Deadline deadline;

  [[nodiscard]] kernel::PirModel model(Size size) const { return {size.databases, size.messages, collude, symmetric}; }
};

void declare_converse(Command& command, ConverseArguments& out) {
  command.examples(
      "  pircheck converse -N 2 -K 2\n  pircheck converse -N 4 -K 3 --collude 2 --symmetric\n"
      "  pircheck converse -N 50 -K 50 --certificate converse.json");
  out.declare_databases(command);
  out.declare_messages(command);
  command.value("--collude", "T", "How many databases pool their queries",
                [&out](const Flag& flag) { out.collude = GroupSize(flag.count(limits::databases)); });
  command.toggle("--symmetric", "The user must learn nothing of the other messages", [&out] { out.symmetric = true; });
  command.json(out.json);
  command.certificate(out.certificate);
  command.time_limit(out.deadline);
}

std::string bounds_text(const std::vector<ConverseRow>& rows) {
  std::vector<Columns::Cells> lines{{"N", "K", "terms", "verdict", "rate at most"}};
  for (const ConverseRow& row : rows) {
    lines.push_back({std::to_string(row.model.databases.size()), std::to_string(row.model.messages.size()),
                     row.bound ? with_commas(row.terms) : "", coloured(row.verdict),
                     row.bound ? row.bound->str() : Deadline::reason});
  }
  return table_of(lines);
}

std::string identities_text(const std::vector<IdentityRow>& identities) {
  if (identities.empty()) return "";
  std::vector<Columns::Cells> lines;
  lines.reserve(identities.size());
  for (const IdentityRow& row : identities)
    lines.push_back({"", coloured(row.verdict), row.induction.topic, row.induction.statement});
  return "The counting behind the achievable rate, for all N and K, by induction:\n" + table_of(lines) + "\n";
}

void check_sizes(const std::vector<Size>& sizes, GroupSize collude) {
  for (const auto [databases, messages] : sizes) {
    if (collude.size() > databases.size())
      throw InputError(fmt::format("{} databases cannot collude when there are {}; lower --collude or raise -N",
                                   collude.size(), databases.size()));
    if (kernel::within_converse_limit(databases.size(), messages.size())) continue;
    throw InputError(
        fmt::format("the converse at N={}, K={} is too large: N K (N + K) is {}, and the limit is {}; lower -N or -K",
                    databases.size(), messages.size(),
                    with_commas(databases.size() * messages.size() * (databases.size() + messages.size())),
                    with_commas(kernel::most_converse_size)));
  }
}

Exit run_converse(const ConverseArguments& arguments) {
  const std::vector<Size> sizes = arguments.sizes("'pircheck converse -N 3 -K 3'");
  check_sizes(sizes, arguments.collude);
  check_reports({{}, {arguments.certificate}});

  Verdict verdict = Verdict::pass;
  std::vector<IdentityRow> identities;
  const bool basic = arguments.model(sizes[0]).is_basic();
  for (const Induction& induction : counting_identities()) {
    if (!basic) break;
    identities.push_back({induction, prove_by_induction(induction, arguments.deadline)});
    verdict = worst(verdict, identities.back().verdict);
  }
  if (basic && !has_z3) tell(std::string("the counting identities are left unknown: ") + lack_of_z3);
  std::vector<ConverseRow> rows;
  std::vector<std::string> proofs;
  std::string statement;
  for (const Size size : sizes) {
    ConverseRow& row = rows.emplace_back(ConverseRow{arguments.model(size)});
    if (!arguments.deadline.passed()) {
      const Watchdog watchdog(arguments.deadline);
      const kernel::ConverseProof proof = derive_converse(row.model);
      statement = kernel::check(proof);
      const auto known = known_capacity(
          CapacitySetting{size.databases, size.messages, arguments.collude, {}, {}, {}, arguments.symmetric});
      ensure(!known || proof.bound == known->value, "the converse that was proved is not the capacity");
      row = {row.model, Verdict::pass, proof.bound, proof.basics.size() + proof.axioms.size()};
      if (!arguments.certificate.empty()) proofs.push_back(proof_json(proof));
    }
    verdict = worst(verdict, row.verdict);
  }

  if (arguments.json) {
    print(converse_json(verdict, rows, identities));
  } else {
    const bool readable = sizes.size() == 1 && sizes[0].databases.size() <= 4 && sizes[0].messages.size() <= 4;
    if (readable && verdict == Verdict::pass) print(converse_steps_text(rows[0].model));
    if (sizes.size() > 1)
      statement = fmt::format("no scheme beats the capacity at any of these {} sizes", with_commas(sizes.size()));
    print(fmt::format("{}\n{}{}: {}\n", bounds_text(rows), identities_text(identities), coloured(verdict),
                      verdict == Verdict::pass ? statement : "not all is proved"));
  }
  if (arguments.certificate.empty()) return exit_for(verdict);
  if (verdict == Verdict::pass) write_whole(arguments.certificate, certificate_json(proofs));
  if (verdict != Verdict::pass) tell("no certificate was written: only a run that passes has one");
  if (verdict == Verdict::pass && basic) tell("the counting identities have no certificate");
  return exit_for(verdict);
}

}  // namespace

void add_converse(Program& program) {
  program.add("converse", "Prove that no scheme beats the capacity", declare_converse, run_converse);
}

}  // namespace pircheck::cli
