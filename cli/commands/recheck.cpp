#include <fmt/format.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/proof_json.hpp"
#include "proofs/capacity/known.hpp"
#include "proofs/kernel/certificate.hpp"
#include "scheme/model/difference.hpp"
#include "scheme/read/read_scheme.hpp"
#include "scheme/read/text/encoding.hpp"

namespace pircheck::cli {

namespace {

struct RecheckArguments {
  Path input;
  std::optional<Path> scheme;
  ReadOptions reading;
  bool json = false;
};

void declare_recheck(Command& command, RecheckArguments& out) {
  command.examples(
      "  pircheck verify -N 3 -K 3 --certificate proof.json\n  pircheck recheck proof.json\n"
      "  pircheck recheck proof.json --scheme scheme.pir");
  command.path("CERTIFICATE", out.input, "From verify, converse, prove or bound").required();
  command.value("--scheme", "FILE", "Also check that the certificate is for the scheme in this file",
                [&out](const Flag& flag) { out.scheme = flag.value; });
  command.json(out.json);
  declare_reading(command, out.reading);
}

// Why the proof is not about this scheme, with its claim.
std::optional<std::string> mismatch(const kernel::SchemeProof& proof, const Scheme& scheme) {
  if (const auto found = difference(proof.scheme, scheme))
    return fmt::format("the certificate has {}, and the file {}", found->first, found->second);
  const Claim& claim = scheme.claim;
  if (!proof.rate || claim.kind == Claim::Kind::none) return std::nullopt;
  const auto capacity = known_capacity(scheme);
  if (claim.kind == Claim::Kind::capacity ? capacity && proof.rate == capacity->value : proof.rate == claim.rate)
    return std::nullopt;
  return fmt::format("the certificate has the rate {}, which is not what the file claims", proof.rate->brief());
}

// Throws Rejected if no proof is about the scheme.
std::vector<std::size_t> proofs_about(const Scheme& scheme, const Path& path,
                                      const std::vector<kernel::Proof>& proofs) {
  std::vector<std::size_t> indices;
  std::optional<std::string> reason;
  for (std::size_t index = 0; index < proofs.size(); ++index) {
    const auto* about_scheme = std::get_if<kernel::SchemeProof>(&proofs[index]);
    if (about_scheme == nullptr) continue;
    const auto found = mismatch(*about_scheme, scheme);
    if (!found) indices.push_back(index);
    if (!reason) reason = found;
  }
  if (!indices.empty()) return indices;
  throw kernel::Rejected(reason ? fmt::format("it is for another scheme than {}: {}", printable(path), *reason)
                                : fmt::format("it holds no scheme, so it says nothing of {}", printable(path)));
}

// Each of the file's schemes needs a proof. The other proofs are not reported.
std::vector<std::string> statements_about(const std::vector<Scheme>& schemes, const Path& path,
                                          const std::vector<kernel::Proof>& proofs,
                                          const std::vector<std::string>& statements) {
  std::set<std::size_t> kept;
  for (const Scheme& scheme : schemes) {
    for (const std::size_t index : proofs_about(scheme, path, proofs)) kept.insert(index);
  }
  return spell_each(kept, [&](std::size_t index) { return statements[index]; });
}

std::vector<Reading> all_schemes_in(const Path& path, const ReadOptions& options) {
  Manuscript manuscript = read_manuscript(Source::from_file(path), options);
  if (!manuscript.unread.empty()) throw InputError(manuscript.unread[0].reason);
  return std::move(manuscript.schemes);
}

Exit run_recheck(const RecheckArguments& arguments) {
  std::vector<Scheme> schemes;
  if (arguments.scheme) {
    for (Reading& reading : all_schemes_in(*arguments.scheme, arguments.reading))
      schemes.push_back(std::move(reading.scheme));
  } else if (arguments.reading != ReadOptions()) {
    throw InputError("these flags say how to read a scheme; add --scheme FILE, or leave them out");
  }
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
    place.clear();
    if (arguments.scheme) proved = statements_about(schemes, *arguments.scheme, proofs, proved);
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
    print(fmt::format("{}: {} checked{}\n", coloured(Verdict::pass), counted(proved.size(), "proof"),
                      arguments.scheme ? fmt::format(", about the scheme{} in {}", schemes.size() > 1 ? "s" : "",
                                                     printable(*arguments.scheme))
                                       : ""));
  }
  return exit_for(pass_if(!rejection));
}

}  // namespace

void add_recheck(Program& program) {
  program.add("recheck", "Check a certificate without any solver", declare_recheck, run_recheck);
}

}  // namespace pircheck::cli
