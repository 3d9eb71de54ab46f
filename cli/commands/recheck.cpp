#include <fmt/core.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/json.hpp"
#include "proofs/kernel/certificate.hpp"
#include "scheme/read/encoding.hpp"

namespace pircheck::cli {

Exit run_recheck(const Arguments& arguments) {
  const std::string text = decode_text(read_bytes(arguments.input));
  std::vector<std::string> proved;
  std::optional<std::string> rejection;
  std::string place;
  try {
    const std::vector<kernel::Proof> proofs = kernel::parse_certificate(text);
    for (const kernel::Proof& proof : proofs) {
      if (proofs.size() > 1) place = fmt::format("in proof {}, ", proved.size() + 1);
      proved.push_back(kernel::check_proof(proof));
    }
  } catch (const kernel::Rejected& reason) {
    rejection = place + reason.what();
  } catch (const InputError& error) {
    throw InputError(fmt::format("cannot recheck {}: {}; give a file that --certificate wrote",
                                 printable(arguments.input), error.what()));
  }

  if (arguments.json) {
    print(recheck_json(proved, rejection));
  } else if (rejection) {
    print(fmt::format("{}: the certificate is rejected: {}\n", coloured(Verdict::fail), *rejection));
  } else {
    for (const std::string& statement : proved) print("proved: " + statement + "\n");
    print(fmt::format("{}: {} checked\n", coloured(Verdict::pass), counted(proved.size(), "proof")));
  }
  return exit_for(pass_if(!rejection));
}

}  // namespace pircheck::cli
