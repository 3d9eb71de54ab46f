#include "cli/report/omissions.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck::cli {

void Omissions::add(const Manuscript& manuscript) {
  skipped.insert(skipped.end(), manuscript.skipped.begin(), manuscript.skipped.end());
  unread.insert(unread.end(), manuscript.unread.begin(), manuscript.unread.end());
  warnings.insert(warnings.end(), manuscript.warnings.begin(), manuscript.warnings.end());
}

Description describe(const Omissions& omissions) {
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> lines_by_reason;
  for (const auto& [lines, reason] : omissions.skipped)
    lines_by_reason[{lines.file, reason}].push_back(lines.str().substr(lines.file.size() + 1));
  Description notes{"not checked", {}, {}, omissions.unread.empty() ? Verdict::pass : Verdict::unknown, ""};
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
    notes.checks.push_back({"reading", Verdict::unknown,
                            fmt::format("{} cannot be read: {}", printable(lines.str()), split(error, '\n')[0])});
  }
  return notes;
}

}  // namespace pircheck::cli
