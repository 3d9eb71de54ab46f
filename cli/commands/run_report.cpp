#include "cli/commands/run_report.hpp"

#include "cli/io/output_file.hpp"
#include "proofs/write/write_certificate.hpp"
#include "report/formats/html.hpp"
#include "report/formats/junit.hpp"
#include "report/verify_json.hpp"

namespace pircheck::cli {

RunReport::RunReport(Outputs outputs, std::size_t count, Style style, Omissions omissions)
    : outputs_(std::move(outputs)), count_(count), style_(style), omissions_(std::move(omissions)) {
  // A lone scheme's verdict is the last line.
  if (count_ == 1 && omissions_.unread.empty() && !omissions_.empty() && !outputs_.json)
    print(full_text(describe(omissions_)) + "\n");
  progress_.reach(0);
}

void RunReport::add(Rendering rendering) {
  if (!outputs_.json) print(style_ == Style::table ? rendering.table_line : rendering.text + (count_ > 1 ? "\n" : ""));
  flush_output();
  renderings_.push_back(std::move(rendering));
  progress_.reach(static_cast<double>(renderings_.size()) / static_cast<double>(count_));
}

Verdict RunReport::finish() {
  ensure(renderings_.size() == count_, "a scheme was not checked");
  const Verdict verdict =
      worst(std::ranges::max_element(renderings_, {}, &Rendering::verdict)->verdict, omissions_.verdict());
  for (const Omission& unread : omissions_.unread) tell(unread.reason);
  if (outputs_.json) {
    print(verify_json(verdict, all(&Rendering::json), omissions_));
  } else if (count_ > 1 || !omissions_.unread.empty()) {
    print_ending(verdict);
  }
  std::vector<std::string> suites = all(&Rendering::junit);
  std::vector<std::string> sections = all(&Rendering::html);
  if (!omissions_.unread.empty()) suites.push_back(junit_suite(describe(omissions_)));
  if (!omissions_.empty()) sections.push_back(html_section(describe(omissions_)));
  write_whole(outputs_.junit, junit_document(suites));
  write_whole(outputs_.html, html_document(verdict, counted(count_, "scheme"), sections));
  if (!outputs_.certificate.empty()) write_certificate(verdict);
  return verdict;
}

void RunReport::print_ending(Verdict verdict) {
  if (style_ == Style::table && verdict != Verdict::pass)
    print("\n" + std::ranges::max_element(renderings_, {}, &Rendering::verdict)->text + "\n");
  if (!omissions_.empty()) print((count_ > 1 ? "" : "\n") + full_text(describe(omissions_)) + "\n");
  std::vector<Verdict> verdicts;
  std::vector<std::string> judged = check_names();
  for (const Rendering& rendering : renderings_) {
    verdicts.push_back(rendering.verdict);
    std::erase_if(judged, [&](const std::string& name) { return !is_one_of(name, rendering.judged); });
  }
  print(closing_line(verdicts, judged, omissions_.unread.size()));
}

std::vector<std::string> RunReport::all(std::string Rendering::*part) {
  std::vector<std::string> parts;
  for (Rendering& rendering : renderings_) {
    if (!(rendering.*part).empty()) parts.push_back(std::move(rendering.*part));
  }
  return parts;
}

void RunReport::write_certificate(Verdict verdict) {
  if (verdict != Verdict::pass) return tell("no certificate was written: only a run that passes has one");
  const std::vector<std::string> gaps = all(&Rendering::not_certified);
  for (const std::string& gap : std::set(gaps.begin(), gaps.end())) tell(gap);
  const std::vector<std::string> proofs = all(&Rendering::proof);
  if (proofs.empty()) return tell("no certificate was written");
  write_whole(outputs_.certificate, certificate_json(proofs));
}

}  // namespace pircheck::cli
