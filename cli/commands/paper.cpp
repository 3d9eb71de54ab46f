#include <fmt/format.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/terminal.hpp"
#include "report/formats/proof_json.hpp"
#include "report/words/columns.hpp"

namespace pircheck::cli {

namespace {

struct PaperArguments {
  bool json = false;
};

void declare_paper(Command& command, PaperArguments& out) {
  command.examples("  pircheck paper");
  command.json(out.json);
}

Exit run_paper(const PaperArguments& arguments) {
  std::vector<PaperClaim> claims = check_general_claims();
  for (PaperClaim& claim : check_printed_schemes(transcribed_texts())) claims.push_back(std::move(claim));
  const Verdict verdict = std::ranges::max(claims, {}, &PaperClaim::verdict).verdict;
  if (arguments.json) {
    print(paper_json(verdict, claims));
    return exit_for(verdict);
  }

  std::vector<Columns::Cells> lines{{"where", "verdict", "covered", "claim"}};
  std::size_t errata = 0;
  for (const PaperClaim& claim : claims) {
    const bool erratum = claim.erratum && claim.verdict == Verdict::pass;
    if (erratum) ++errata;
    lines.push_back({claim.place, erratum ? coloured(Verdict::unknown, "erratum") : coloured(claim.verdict),
                     claim.covered, claim.statement});
    for (const std::string& note : claim.notes) lines.push_back({"", "", "", "  " + note});
  }
  const auto holding =
      static_cast<std::size_t>(std::ranges::count(claims, Verdict::pass, &PaperClaim::verdict)) - errata;
  print(fmt::format("{}{}: {} of {} hold, with {} found\n", table_of(lines), coloured(verdict), holding,
                    counted(claims.size() - errata, "claim"), counted(errata, "misprint")));
  return exit_for(verdict);
}

}  // namespace

void add_paper(Program& program) {
  program.add("paper", "Recompute every checkable claim of Sun and Jafar's paper", declare_paper, run_paper);
}

}  // namespace pircheck::cli
