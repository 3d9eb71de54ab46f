#include <fmt/format.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/last_resort.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/proof_json.hpp"
#include "cli/report/proof_text.hpp"
#include "proofs/capacity/capacity.hpp"
#include "proofs/write/write_certificate.hpp"

namespace pircheck::cli {

namespace {

struct ConverseArguments : SizeFlags {
  bool json = false;
  Path certificate;
  Deadline deadline;
};

void declare_converse(Command& command, ConverseArguments& out) {
  command.examples("  pircheck converse -N 2 -K 2\n  pircheck converse -N 50 -K 50 --certificate converse.json");
  out.declare_databases(command);
  out.declare_messages(command);
  command.json(out.json);
  command.certificate(out.certificate);
  command.time_limit(out.deadline);
}

std::string bounds_text(const std::vector<ConverseRow>& rows) {
  std::vector<Columns::Cells> lines{{"N", "K", "terms", "verdict", "rate at most"}};
  for (const ConverseRow& row : rows) {
    lines.push_back({std::to_string(row.size.databases.size()), std::to_string(row.size.messages.size()),
                     row.bound ? with_commas(row.terms) : "", coloured(row.verdict),
                     row.bound ? row.bound->str() : Deadline::reason});
  }
  return table_of(lines);
}

std::string identities_text(const std::vector<IdentityRow>& identities) {
  std::vector<Columns::Cells> lines;
  lines.reserve(identities.size());
  for (const IdentityRow& row : identities)
    lines.push_back({"", coloured(row.verdict), row.induction.topic, row.induction.statement});
  return "The counting behind the achievable rate, for all N and K, by induction:\n" + table_of(lines);
}

Exit run_converse(const ConverseArguments& arguments) {
  const std::vector<Size> sizes = arguments.sizes("'pircheck converse -N 3 -K 3'");
  for (const auto [databases, messages] : sizes) {
    if (kernel::within_converse_limit(databases.size(), messages.size())) continue;
    throw InputError(
        fmt::format("the converse at N={}, K={} is too large: N K (N + K) is {}, and the limit is {}; lower -N or -K",
                    databases.size(), messages.size(),
                    with_commas(databases.size() * messages.size() * (databases.size() + messages.size())),
                    with_commas(kernel::most_converse_size)));
  }
  check_reports({{}, {arguments.certificate}});

  Verdict verdict = Verdict::pass;
  std::vector<IdentityRow> identities;
  for (const Induction& induction : counting_identities()) {
    identities.push_back({induction, prove_by_induction(induction, arguments.deadline)});
    verdict = worst(verdict, identities.back().verdict);
  }
  std::vector<ConverseRow> rows;
  std::vector<std::string> proofs;
  std::string statement;
  for (const Size size : sizes) {
    ConverseRow& row = rows.emplace_back(ConverseRow{size});
    if (!arguments.deadline.passed()) {
      const Watchdog watchdog(arguments.deadline);
      const kernel::ConverseProof proof = derive_converse({size.databases, size.messages});
      statement = kernel::check(proof);
      ensure(proof.bound == capacity(size.databases, size.messages),
             "the converse that was proved is not the capacity");
      row = {size, Verdict::pass, proof.bound, proof.basics.size() + proof.axioms.size()};
      if (!arguments.certificate.empty()) proofs.push_back(proof_json(proof));
    }
    verdict = worst(verdict, row.verdict);
  }

  if (arguments.json) {
    print(converse_json(verdict, rows, identities));
  } else {
    const bool readable = sizes.size() == 1 && sizes[0].databases.size() <= 4 && sizes[0].messages.size() <= 4;
    if (readable && verdict == Verdict::pass) print(converse_steps_text({sizes[0].databases, sizes[0].messages}));
    if (sizes.size() > 1)
      statement = fmt::format("no scheme beats the capacity at any of these {} sizes", with_commas(sizes.size()));
    print(fmt::format("{}\n{}\n{}: {}\n", bounds_text(rows), identities_text(identities), coloured(verdict),
                      verdict == Verdict::pass ? statement : "not all is proved"));
  }
  if (arguments.certificate.empty()) return exit_for(verdict);
  if (verdict == Verdict::pass) write_whole(arguments.certificate, certificate_json(proofs));
  tell(verdict == Verdict::pass ? "the counting identities have no certificate"
                                : "no certificate was written: only a run that passes has one");
  return exit_for(verdict);
}

}  // namespace

void add_converse(Program& program) {
  program.add("converse", "Prove that no scheme beats the capacity", declare_converse, run_converse);
}

}  // namespace pircheck::cli
