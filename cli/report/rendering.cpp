#include "cli/report/rendering.hpp"

#include <fmt/core.h>

#include "base/words.hpp"
#include "checker/evidence.hpp"
#include "cli/report/html.hpp"
#include "cli/report/json.hpp"
#include "cli/report/junit.hpp"
#include "proofs/write/write_certificate.hpp"

namespace pircheck::cli {

namespace {

void add_proof(Rendering& rendering, const Subject& subject, const Verification& verification,
               const Deadline& deadline) {
  try {
    rendering.proof = proof_json(gather_evidence(subject.scheme(), verification, deadline));
    if (verification.structure || verification.elimination)
      rendering.not_certified = "structure and elimination have no certificate";
  } catch (const Undecided& reason) {
    rendering.not_certified = fmt::format("{} has no certificate: {}", subject.title(), reason.what());
  }
}

}  // namespace

Message Rendering::pack() const {
  return {std::to_string(static_cast<int>(verdict)), text, table_line, json, junit, html, proof, not_certified};
}

Rendering Rendering::unpack(Message message) {
  const auto part = [&](std::size_t index) { return std::move(message.at(index)); };
  return {static_cast<Verdict>(parse_count(part(0)).value()),
          part(1),
          part(2),
          part(3),
          part(4),
          part(5),
          part(6),
          part(7)};
}

Rendering render(const Subject& subject, const Verification& verification, const Arguments& arguments) {
  const Description description =
      describe(subject, verification, arguments.verbose ? Verbosity::verbose : Verbosity::brief);
  Rendering rendering;
  rendering.verdict = verification.verdict;
  rendering.text = full_text(description);
  if (arguments.json) rendering.json = result_json(subject, verification);
  if (!arguments.junit.empty()) rendering.junit = junit_suite(description);
  if (!arguments.html.empty()) rendering.html = html_section(subject.scheme(), verification, description);
  if (!arguments.certificate.empty() && verification.verdict == Verdict::pass)
    add_proof(rendering, subject, verification, arguments.options.deadline);
  return rendering;
}

}  // namespace pircheck::cli
