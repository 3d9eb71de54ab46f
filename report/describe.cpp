#include "report/describe.hpp"

#include <fmt/format.h>

#include "report/doubts.hpp"

namespace pircheck {

namespace {

std::vector<std::string> variations_in_words(const Settings& settings) {
  std::vector<std::string> words;
  const Demand demand = settings.lists_demands() ? Demand() : settings.demand(DemandId(0));
  if (demand.wanted.size() > 1) words.push_back(fmt::format("{} messages wanted", demand.wanted.size()));
  if (!demand.known.empty()) words.push_back(counted(demand.known.size(), "message") + " known");
  if (!settings.code.empty())
    words.push_back(fmt::format("a code on stripes of {}", counted(settings.stripe(), "symbol")));
  if (!settings.store.empty()) words.emplace_back("a store for each database");
  if (settings.cache.size() > 0) words.push_back("a cache of " + counted(settings.cache.size(), "row"));
  constexpr std::size_t longest = 100;
  for (const std::string& line : spell_variations(settings)) {
    const bool lists_array = line.starts_with("noise ") && holds_any_of(line, "[");
    words.push_back(lists_array             ? counted(settings.noise_names.size(), "noise element")
                    : line.size() > longest ? line.substr(0, line.rfind(' ', longest)) + " ..."
                                            : line);
  }
  return words;
}

void add_account(const Subject& subject, std::vector<Fact>& facts) {
  const Account& account = subject.reading.account;
  std::vector<std::string> defaults = assumptions_of(subject);
  defaults.resize(defaults.size() - account.assumed.size());
  std::vector<std::string> assumed = account.assumed;
  if (!defaults.empty()) assumed.insert(assumed.begin(), join(defaults, ", "));
  add_list("assumed", assumed, facts);
  add_list("left out", account.left_out, facts);
  add_list("warning", account.warnings, facts);
}

}  // namespace

void add_list(const std::string& label, const std::vector<std::string>& lines, std::vector<Fact>& facts) {
  constexpr std::size_t most_lines = 30;
  for (std::size_t index = 0; index < std::min(lines.size(), most_lines); ++index)
    facts.push_back({index == 0 ? label : "", lines[index]});
  if (lines.size() > most_lines)
    facts.push_back({"", fmt::format("and {} more (--json lists all)", with_commas(lines.size() - most_lines))});
}

std::string conclusion_of(const Subject& subject, const Verification& verification) {
  const Verdict verdict = verification.verdict;
  const std::vector<CheckReport>& checks = verification.checks;
  if (std::ranges::count(checks, verdict, &CheckReport::verdict) == 0) {
    const auto names =
        spell_each(missing_wants(subject.scheme()), [&](DemandId want) { return subject.scheme().name(want); });
    return "the wants that are given pass, but there are no queries for " + list_in_words(names);
  }
  std::vector<std::string> properties;
  const bool all_minor = std::ranges::all_of(checks, &CheckReport::minor);
  for (const CheckReport& words : checks) {
    if (words.verdict != verdict) continue;
    if (verdict == Verdict::unknown) properties.push_back(words.name);
    if (verdict == Verdict::fail) properties.push_back("not " + words.property);
    if (verdict == Verdict::pass && !words.property.empty() && (all_minor || !words.minor))
      properties.push_back(words.property);
  }
  if (properties.empty()) return "nothing was claimed, and nothing is refuted";
  return list_in_words(properties) + (verdict == Verdict::unknown ? " not decided" : "");
}

std::string title_of(const Subject& subject) {
  if (subject.from_file) return printable(subject.name);
  return fmt::format("{} N={} K={}", subject.name, subject.scheme().databases.size(), subject.scheme().messages.size());
}

std::vector<std::string> assumptions_of(const Subject& subject) {
  if (!subject.from_file) return {};
  const Scheme& scheme = subject.scheme();
  std::vector<std::string> assumed;
  const auto unless_declared = [&](const std::string& keyword, const auto& value) {
    if (!subject.reading.declared.contains(keyword)) assumed.push_back(fmt::format("{} {}", keyword, value));
  };
  unless_declared("databases", scheme.databases.size());
  unless_declared("messages", scheme.messages.size());
  unless_declared("length", scheme.length.size());
  unless_declared("field", scheme.field.size());
  unless_declared("randomize", name_of(scheme.randomize));
  unless_declared("order", name_of(scheme.order));
  if (scheme.patterns.empty()) unless_declared("collude", scheme.collude.size());
  const std::vector<std::string>& notes = subject.reading.account.assumed;
  assumed.insert(assumed.end(), notes.begin(), notes.end());
  return assumed;
}

Description describe(const Subject& subject, const Verification& verification) {
  const Scheme& scheme = subject.scheme();
  Description description{title_of(subject), {}, verification.checks, verification.verdict, {}};
  const bool has_formulas = subject.reading.formulas.has_value();
  std::string settings = fmt::format("N={}, K={}{}, L={}, GF({})", scheme.databases.size(), scheme.messages.size(),
                                     has_formulas ? "" : " (" + list_in_words(scheme.message_names) + ")",
                                     scheme.spell_lengths(), scheme.field.size());
  if (!has_formulas)
    settings += fmt::format(", randomize {}, order {}", name_of(scheme.randomize), name_of(scheme.order));
  if (scheme.collude.size() > 1) settings += fmt::format(", collude {}", scheme.collude.size());
  if (!scheme.random_names.empty()) settings += ", " + counted(scheme.random_names.size(), "random element");
  if (const auto& formulas = subject.reading.formulas; formulas && !formulas->parameters.empty())
    description.opening.push_back({"parameters", spell(formulas->parameters)});
  description.opening.push_back({subject.from_file ? "read" : "built", settings});
  if (const auto further = variations_in_words(scheme); !further.empty())
    description.opening.push_back({"setting", join(further, "; ")});
  add_account(subject, description.opening);
  for (const Doubt* doubt : verification.doubts) {
    description.opening.push_back({"doubt", spell_doubt(*doubt)});
    add_list("", spell_question(*doubt, subject.reading.comment), description.opening);
  }

  for (CheckReport& report : description.checks) {
    for (const std::string& hint : report.hints) report.facts.push_back({"hint", hint});
  }
  description.conclusion = conclusion_of(subject, verification);
  if (std::ranges::count(verification.checks, verification.verdict, &CheckReport::verdict) == 0)
    description.checks.push_back(
        {.summary = "'others renamed' makes the missing ones from the first", .name = "wants"});
  if (!verification.doubts.empty() && verification.verdict == Verdict::unknown)
    description.conclusion += "; 'pircheck annotate' proposes the lines to add";
  return description;
}

}  // namespace pircheck
