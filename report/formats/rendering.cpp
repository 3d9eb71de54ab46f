#include "report/formats/rendering.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "proofs/write/write_certificate.hpp"
#include "report/formats/html.hpp"
#include "report/formats/junit.hpp"
#include "report/verify_json.hpp"

namespace pircheck {

namespace {

void add_proof(Rendering& rendering, const Subject& subject, const Verification& verification) {
  try {
    rendering.proof = proof_json(gather_evidence(subject.scheme(), verification));
    std::vector<std::string> names;
    for (const CheckReport& report : verification.checks) {
      if (!report.certify) names.push_back(report.name);
    }
    if (!names.empty())
      rendering.not_certified =
          fmt::format("{} {} no certificate", list_in_words(names), names.size() > 1 ? "have" : "has");
  } catch (const Undecided& reason) {
    rendering.not_certified = fmt::format("{} has no certificate: {}", title_of(subject), reason.what());
  }
}

}  // namespace

std::vector<std::string> Rendering::pack() const {
  return {std::to_string(static_cast<int>(verdict)), text, table_line, json, junit, html, proof, not_certified, judged};
}

Rendering Rendering::unpack(std::vector<std::string> message) {
  const auto part = [&](std::size_t index) { return std::move(message.at(index)); };
  return {static_cast<Verdict>(parse_count(part(0)).value()),
          part(1),
          part(2),
          part(3),
          part(4),
          part(5),
          part(6),
          part(7),
          part(8)};
}

Rendering render(const Subject& subject, const Verification& verification, Formats formats) {
  const Description description = describe(subject, verification);
  Rendering rendering;
  rendering.verdict = verification.verdict;
  rendering.text = full_text(description);
  for (const CheckReport& report : verification.checks) rendering.judged += report.judged ? report.name + " " : "";
  if (formats.json) rendering.json = result_json(subject, verification);
  if (formats.junit) rendering.junit = junit_suite(description);
  if (formats.html) rendering.html = html_section(subject.reading, description);
  if (formats.proof && verification.verdict == Verdict::pass) add_proof(rendering, subject, verification);
  return rendering;
}

}  // namespace pircheck
