#include "cli/report/text.hpp"

#include <fmt/core.h>

#include "base/words.hpp"
#include "cli/values.hpp"
#include "proofs/capacity/capacity.hpp"

namespace pircheck::cli {

namespace {

Columns::Cells cells_of(const Settings& settings) {
  return {std::to_string(settings.databases.size()), std::to_string(settings.messages.size()),
          std::to_string(settings.length.size()),
          capacity(settings.databases, settings.messages, settings.collude).brief(24)};
}

std::string with_methods(Verdict verdict, const std::vector<std::string>& methods) {
  return coloured(verdict) + (verdict == Verdict::unknown ? "" : " " + join(methods, "+"));
}

}  // namespace

std::string full_text(const Description& description) {
  std::string text = description.title + "\n";
  for (const Fact& fact : description.opening) text += fmt::format("  {:<14}{}\n", fact.label, fact.text);
  for (const CheckWords& words : description.checks) {
    text += fmt::format("  {:<14}{}  {}\n", words.name, words.judged ? coloured(words.verdict) : "--  ", words.summary);
    for (const Fact& fact : words.facts)
      text += fmt::format("      {:>14}  {}\n", fact.label.empty() ? "" : fact.label + ":", fact.text);
  }
  if (description.conclusion.empty()) return text;
  return text + fmt::format("{}: {}\n", coloured(description.verdict), description.conclusion);
}

SweepTable::SweepTable(const std::vector<Settings>& sweep, const std::set<Check>& checks)
    : heading_{"N", "K", "L", "capacity"} {
  for (const Check check : checks) heading_.push_back(name_of(check));
  columns_.fit(heading_);
  for (const Settings& settings : sweep) {
    Columns::Cells widest = cells_of(settings);
    const std::array<std::string, 5> by_check{"pass symmetry+walk", "pass z3+linear", "pass " + widest.back(),
                                              "unknown", "unknown"};
    for (const Check check : checks) widest.push_back(by_check.at(static_cast<std::size_t>(check)));
    columns_.fit(widest);
  }
}

std::string SweepTable::line(const Settings& settings, const Verification& verification) const {
  Columns::Cells cells = cells_of(settings);
  if (const auto& privacy = verification.privacy) cells.push_back(with_methods(privacy->verdict, privacy->methods));
  if (const auto& decoding = verification.decodability)
    cells.push_back(with_methods(decoding->verdict, decoding->methods));
  if (const auto& rate = verification.rate)
    cells.push_back(coloured(rate->verdict) + (rate->rate ? " " + rate->rate->brief(24) : ""));
  if (verification.structure) cells.push_back(coloured(verification.structure->verdict));
  if (verification.elimination) cells.push_back(coloured(verification.elimination->verdict));
  return columns_.line(cells);
}

std::string closing_line(const std::vector<Verdict>& verdicts, const std::set<Check>& judged, std::size_t unread) {
  const Verdict verdict = worst(std::ranges::max(verdicts), unread > 0 ? Verdict::unknown : Verdict::pass);
  const auto count = [&](Verdict kind) { return std::ranges::count(verdicts, kind); };
  if (verdict == Verdict::pass) {
    return fmt::format("{}: all {} pass{}{}\n", coloured(verdict), counted(verdicts.size(), "scheme"),
                       judged.empty() ? "" : " ",
                       list_in_words(spell_each(judged, [](Check check) { return name_of(check); })));
  }
  return fmt::format("{}: of {}, {} pass, {} fail and {} unknown{}\n", coloured(verdict),
                     counted(verdicts.size(), "scheme"), count(Verdict::pass), count(Verdict::fail),
                     count(Verdict::unknown), unread > 0 ? fmt::format("; {} more could not be read", unread) : "");
}

}  // namespace pircheck::cli
