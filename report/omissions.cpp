#include "report/omissions.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

std::vector<Subject> subjects_of(Manuscript manuscript, Omissions& omissions) {
  std::ranges::move(manuscript.skipped, std::back_inserter(omissions.skipped));
  std::ranges::move(manuscript.unread, std::back_inserter(omissions.unread));
  std::ranges::move(manuscript.warnings, std::back_inserter(omissions.warnings));
  std::vector<Subject> subjects;
  for (Reading& reading : manuscript.schemes) {
    std::string name = !manuscript.has_several ? manuscript.files[0]
                       : reading.formulas      ? manuscript.files[0] + " " + spell(reading.formulas->parameters)
                                               : reading.lines.value().str();
    subjects.push_back({std::move(name), std::move(reading), true});
  }
  return subjects;
}

Description describe(const Omissions& omissions) {
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> lines_by_reason;
  for (const auto& [lines, reason] : omissions.skipped)
    lines_by_reason[{lines.file, reason}].push_back(lines.str().substr(lines.file.size() + 1));
  Description notes{"not checked", {}, {}, omissions.verdict(), ""};
  add_list("skipped",
           spell_each(lines_by_reason,
                      [](const auto& entry) {
                        const auto& [file, reason] = entry.first;
                        return fmt::format("{}:{} ({} {})", printable(file), list_in_words(entry.second, 40),
                                           entry.second.size() == 1 ? "it" : "each", reason);
                      }),
           notes.opening);
  add_list("warning", omissions.warnings, notes.opening);
  for (const auto& [lines, error] : omissions.unread) {
    CheckReport& report = notes.checks.emplace_back();
    report.name = "reading";
    report.summary = fmt::format("{} cannot be read: {}", printable(lines.str()), split(error, '\n')[0]);
  }
  return notes;
}

}  // namespace pircheck
