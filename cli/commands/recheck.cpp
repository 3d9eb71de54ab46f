#include <fmt/format.h>

#include "base/text/encoding.hpp"
#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/terminal.hpp"
#include "proofs/capacity/known.hpp"
#include "proofs/kernel/certificate.hpp"
#include "read/read_problem.hpp"
#include "read/read_scheme.hpp"
#include "report/coverage.hpp"
#include "report/formats/proof_json.hpp"
#include "report/solving/solved.hpp"
#include "report/words/columns.hpp"
#include "scheme/model/difference.hpp"
#include "scheme/model/scaled.hpp"

namespace pircheck::cli {

namespace {

struct RecheckArguments : SizeFlags {
  Path input;
  std::optional<Path> scheme;
  std::optional<Path> problem;
  ReadOptions reading;
  bool json = false;
};

void declare_recheck(Command& command, RecheckArguments& out) {
  command.examples(
      "  pircheck verify -N 3 -K 3 --certificate proof.json\n  pircheck recheck proof.json\n"
      "  pircheck recheck proof.json --scheme scheme.pir");
  command.path("CERTIFICATE", out.input, "From verify, solve, converse, prove or bound").required();
  command.value("--scheme", "FILE", "Also check that it proves all that the scheme in this file calls for",
                [&out](const Flag& flag) { out.scheme = flag.value; });
  command.value("--problem", "FILE", "Also check that it is about the problem in this file",
                [&out](const Flag& flag) { out.problem = flag.value; });
  out.declare_databases(command);
  out.declare_messages(command);
  command.json(out.json);
  declare_reading(command, out.reading);
}

const kernel::SchemeProof* scheme_in(const kernel::Proof& proof) {
  const auto* capacity = std::get_if<kernel::CapacityProof>(&proof);
  return capacity != nullptr && capacity->scheme ? &*capacity->scheme : std::get_if<kernel::SchemeProof>(&proof);
}

// Keeps the statement about this problem, or throws Rejected.
void compare_with(const PosedProblem& posed, const std::vector<kernel::Proof>& proofs, Recheck& result) {
  const Problem& problem = posed.scope.settings;
  for (std::size_t index = 0; index < proofs.size(); ++index) {
    const auto* proof = std::get_if<kernel::CapacityProof>(&proofs[index]);
    if (proof == nullptr || !is_instance(problem, proof->problem) || problem.upload != proof->problem.upload) continue;
    const std::optional<Rational> lower = proof->scheme ? proof->scheme->rate : std::nullopt;
    if (posed.claim && (posed.claim < lower || posed.claim > proof->converse.bound))
      throw kernel::Rejected(fmt::format("it refutes the claim of {}", printable(posed.name)));
    if (posed.claim && lower != proof->converse.bound)
      result.open.emplace_back("the claim: the certificate leaves a gap");
    result.proved = {std::string(result.proved[index])};
    return;
  }
  throw kernel::Rejected(fmt::format("it is not about the problem in {}", printable(posed.name)));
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
    const kernel::SchemeProof* about_scheme = scheme_in(proofs[index]);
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
void compare_with(const std::vector<Reading>& schemes, const Path& path, const std::vector<kernel::Proof>& proofs,
                  Recheck& result) {
  std::set<std::size_t> kept;
  for (const Reading& reading : schemes) {
    std::vector<const kernel::SchemeProof*> own;
    for (const std::size_t index : proofs_about(reading.scheme, path, proofs)) {
      kept.insert(index);
      own.push_back(scheme_in(proofs[index]));
    }
    const std::string place = schemes.size() > 1 ? fmt::format(" of scheme {}", &reading - schemes.data() + 1) : "";
    for (const CheckReport& open : left_open({path, reading, true}, own))
      result.open.push_back(fmt::format("{}{}: {}", open.name, place, open.note));
  }
  result.proved = spell_each(kept, [&](std::size_t index) { return result.proved[index]; });
}

std::vector<Reading> all_schemes_in(const Path& path, const ReadOptions& options) {
  Manuscript manuscript = read_manuscript(Source::from_file(path), options);
  if (!manuscript.unread.empty()) throw InputError(manuscript.unread[0].reason);
  return std::move(manuscript.schemes);
}

// `about` names the file that the proofs were compared with.
std::string recheck_text(const Recheck& result, const std::string& about) {
  const std::string verdict = coloured(result.verdict());
  if (result.rejection) return fmt::format("{}: the certificate is rejected: {}\n", verdict, *result.rejection);
  std::string text;
  for (const std::string& statement : result.proved) text += "proved: " + statement + "\n";
  for (const std::string& check : result.open) text += "not proved: " + printable(check) + "\n";
  return text + fmt::format("{}: {} checked{}{}\n", verdict, counted(result.proved.size(), "proof"), about,
                            result.open.empty() ? "" : ", but the file calls for more; run pircheck verify on it");
}

Exit run_recheck(const RecheckArguments& arguments) {
  const ReadOptions options = arguments.as_parameters(arguments.reading);
  std::vector<Reading> schemes;
  std::optional<PosedProblem> problem;
  if (arguments.scheme && arguments.problem) throw InputError("give --scheme or --problem, not both");
  if (arguments.problem) {
    problem = posed(*arguments.problem, read_problem(Source::from_file(*arguments.problem), options));
  } else if (arguments.scheme) {
    schemes = all_schemes_in(*arguments.scheme, options);
  } else if (options != ReadOptions()) {
    throw InputError("these flags say how to read a scheme; add --scheme FILE, or leave them out");
  }
  const std::string text = decode_text(read_bytes(arguments.input));
  Recheck result;
  std::string place;
  try {
    const std::vector<kernel::Proof> proofs = kernel::parse_certificate(text);
    for (const kernel::Proof& proof : proofs) {
      if (proofs.size() > 1) place = fmt::format("in proof {}, ", result.proved.size() + 1);
      result.proved.push_back(kernel::check_proof(proof));
    }
    place.clear();
    if (arguments.scheme) compare_with(schemes, *arguments.scheme, proofs, result);
    if (problem) compare_with(*problem, proofs, result);
  } catch (const kernel::Rejected& reason) {
    result.rejection = place + reason.what();
  } catch (const InputError& error) {
    throw InputError(fmt::format("cannot recheck {}: {}; give a file that --certificate wrote",
                                 printable(arguments.input), error.what()));
  }
  const std::string about = arguments.scheme ? fmt::format(", about the scheme{} in {}", schemes.size() > 1 ? "s" : "",
                                                           printable(*arguments.scheme))
                            : problem        ? ", about the problem in " + printable(problem->name)
                                             : "";
  print(arguments.json ? recheck_json(result) : recheck_text(result, about));
  return exit_for(result.verdict());
}

}  // namespace

void add_recheck(Program& program) {
  program.add("recheck", "Check a certificate without any solver", declare_recheck, run_recheck);
}

}  // namespace pircheck::cli
