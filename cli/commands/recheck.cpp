#include <fmt/core.h>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/terminal.hpp"
#include "cli/report/json.hpp"
#include "proofs/kernel/certificate.hpp"
#include "scheme/model/difference.hpp"
#include "scheme/read/encoding.hpp"

namespace pircheck::cli {

namespace {

// Why the proof is not about this scheme, with its claim.
std::optional<std::string> mismatch(const kernel::SchemeProof& proof, const Scheme& scheme) {
  if (const auto found = difference(proof.scheme, scheme))
    return fmt::format("the certificate has {}, and the file {}", found->first, found->second);
  const Claim& claim = scheme.claim;
  if (!proof.rate || claim.kind == Claim::Kind::none) return std::nullopt;
  if (claim.kind == Claim::Kind::capacity ? proof.at_capacity : proof.rate == claim.rate) return std::nullopt;
  return fmt::format("the certificate has the rate {}, which is not what the file claims", proof.rate->brief());
}

// Keeps the proofs that are about the scheme. Throws Rejected if there are none.
std::vector<std::string> statements_about(const Scheme& scheme, const Path& path,
                                          const std::vector<kernel::Proof>& proofs,
                                          const std::vector<std::string>& statements) {
  std::vector<std::string> kept;
  std::optional<std::string> reason;
  for (const kernel::Proof& proof : proofs) {
    const auto* about_scheme = std::get_if<kernel::SchemeProof>(&proof);
    if (about_scheme == nullptr) continue;
    const auto found = mismatch(*about_scheme, scheme);
    if (!found) kept.push_back(statements[static_cast<std::size_t>(&proof - proofs.data())]);
    if (!reason) reason = found;
  }
  if (!kept.empty()) return kept;
  throw kernel::Rejected(reason ? fmt::format("it is for another scheme than {}: {}", printable(path), *reason)
                                : fmt::format("it holds no scheme, so it says nothing of {}", printable(path)));
}

}  // namespace

Exit run_recheck(const Arguments& arguments) {
  std::optional<Scheme> scheme;
  if (arguments.scheme) {
    scheme = read_scheme(Source::from_file(*arguments.scheme), arguments.overrides).scheme;
  } else if (arguments.overrides != Overrides()) {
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
    if (scheme) proved = statements_about(*scheme, arguments.scheme.value(), proofs, proved);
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
                      scheme ? ", about the scheme in " + printable(*arguments.scheme) : ""));
  }
  return exit_for(pass_if(!rejection));
}

}  // namespace pircheck::cli
