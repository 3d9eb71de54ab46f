#include "cli/report/describe.hpp"

#include <fmt/core.h>

#include "base/words.hpp"
#include "cli/report/witness_words.hpp"
#include "cli/values.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck::cli {

namespace {

std::string spell_walk(const WalkCoverage& walk) {
  constexpr std::array kinds{"every draw of the user's randomness", "every placement of the symbols seen",
                             "each message's placements apart"};
  const auto depth = static_cast<std::size_t>(walk.depth);
  std::string text = fmt::format("depth {}, {}: {}", depth, kinds.at(depth - 1), counted(walk.visited, "outcome"));
  if (walk.each && *walk.each > 1) {
    text +=
        fmt::format(", {} a {}", with_commas(walk.each->str()), walk.depth == Depth::by_message ? "message" : "query");
  }
  return text;
}

CheckWords words_of(const Scheme& scheme, const PrivacyResult& privacy, Verbosity verbosity) {
  CheckWords words{name_of(Check::privacy), privacy.verdict, privacy.note, {}, "private"};
  const std::size_t collude = scheme.collude.size();
  if (privacy.verdict == Verdict::pass) {
    words.summary = fmt::format("distance 0 for {} and {}",
                                collude == 1 ? counted(privacy.groups, "database")
                                             : fmt::format("{} of {}", counted(privacy.groups, "group"), collude),
                                counted(scheme.messages.size(), "want"));
  }
  if (privacy.witness) {
    const PrivacyWitness& witness = *privacy.witness;
    words.summary = fmt::format("{} can tell {} from {}", spell(witness.group), spell_want(scheme, witness.wants[0]),
                                spell_want(scheme, witness.wants[1]));
    words.facts = facts_of(scheme, witness, verbosity);
    std::string size =
        privacy.distance ? "distance " + privacy.distance->brief() : "distance not known: " + privacy.note;
    if (privacy.bits) size += fmt::format(", approximately {:.3g} bits about a uniform want", *privacy.bits);
    words.facts.push_back({"leak", size + "; at " + list_in_words(spell_each(privacy.leaking, [](const Group& group) {
                                     return spell(group);
                                   }))});
  }
  if (privacy.permuting_mends) words.facts.push_back({"mend", "--randomize permute makes it private (checked)"});
  if (!privacy.methods.empty()) words.summary += " [" + join(privacy.methods, ", ") + "]";
  if (privacy.walk) {
    words.facts.push_back({"walk", spell_walk(*privacy.walk)});
    if (privacy.walk->probability)
      words.facts.push_back({"", "each received query has probability " + privacy.walk->probability->brief(), true});
  }
  return words;
}

CheckWords words_of(const Scheme& scheme, const DecodabilityResult& decoding) {
  CheckWords words{name_of(Check::decodability), decoding.verdict, decoding.note, {}, "decodable"};
  if (decoding.verdict == Verdict::pass) {
    words.summary =
        fmt::format("{} in {}{}", counted(scheme.length.size(), "symbol"), counted(scheme.cases.size(), "case"),
                    scheme.has_random_coefficients() ? ", for every value of the random elements" : "");
    if (decoding.components > 0) {
      words.facts.push_back({"z3",
                             fmt::format("{}, {} distinct", counted(decoding.components, "component"),
                                         with_commas(decoding.distinct_components)),
                             true});
    }
    if (!decoding.note.empty()) words.facts.push_back({"note", decoding.note});
  }
  if (decoding.witness) {
    words.summary =
        fmt::format("for {}, the answers do not determine {}", spell_want(scheme, scheme.at(decoding.witness->at).want),
                    spell(scheme, decoding.witness->undetermined));
    words.facts = facts_of(scheme, *decoding.witness);
  }
  if (!decoding.methods.empty()) words.summary += " [" + join(decoding.methods, ", ") + "]";
  return words;
}

std::string spell_download(const Download& download) {
  return fmt::format("{} expected, {} at worst", with_commas(download.expected.brief()), with_commas(download.worst));
}

std::string against_capacity(const RateResult& rate) {
  if (!rate.rate) return "nothing is downloaded; the capacity is " + rate.capacity.brief();
  if (rate.rate == rate.capacity) return rate.rate->brief() + ", the capacity";
  return fmt::format("{}, which is {} {} the capacity {}", rate.rate->brief(),
                     (rate.capacity - *rate.rate).abs().brief(), *rate.rate < rate.capacity ? "below" : "above",
                     rate.capacity.brief());
}

CheckWords words_of(const Scheme& scheme, const RateResult& rate) {
  if (rate.verdict == Verdict::unknown) return {name_of(Check::rate), rate.verdict, rate.note};
  CheckWords words{name_of(Check::rate), rate.verdict, against_capacity(rate)};
  const std::optional<Rational>& value = rate.claimed ? rate.claimed : rate.rate;
  words.judged = rate.claimed.has_value();
  if (words.judged) words.property = "at rate " + rate.claimed->brief();
  if (value == rate.capacity) words.property = "at capacity";
  if (!rate.claimed) {
    words.summary += " (not judged: the scheme makes no claim)";
  } else if (rate.verdict == Verdict::fail) {
    words.summary += ", but the claim is " + rate.claimed->brief();
  } else if (rate.rate != rate.capacity) {
    words.summary += ", as claimed";
  }
  const auto each = spell_each(rate.by_database, spell_download);
  const bool alike = std::ranges::count(each, each[0]) == std::ssize(each);
  words.facts.push_back({"download", spell_download(rate.total) + (alike ? "; each database " + each[0] : "")});
  constexpr std::size_t most_listed = 20;
  for (const DatabaseId database : DatabaseCount(alike ? 0 : std::min(scheme.databases.size(), most_listed))) {
    words.facts.push_back({"", spell(database) + ": " + each[database.index()]});
  }
  if (!alike && each.size() > most_listed) words.facts.push_back({"", "--json lists the other databases"});
  return words;
}

CheckWords words_of(const Scheme& scheme, const StructureResult& structure) {
  CheckWords words{name_of(Check::structure), structure.verdict, structure.note, {}, "structured as in Lemma 1"};
  if (structure.verdict == Verdict::pass) {
    words.summary = fmt::format("each type of sum comes equally often, and no symbol twice, in {} {} (Lemma 1)",
                                with_commas(structure.queries), structure.queries == 1 ? "query" : "queries");
  }
  for (std::size_t part = 0; part < structure.faults.size(); ++part) {
    const auto& fault = structure.faults[part];
    if (!fault) continue;
    words.summary = "the queries do not have the sums of each type that Lemma 1 counts";
    words.facts.push_back(
        {fmt::format("part {}", part + 1),
         fmt::format("{} for {}: {}", spell(fault->database), spell_want(scheme, fault->want), fault->reason)});
  }
  return words;
}

CheckWords words_of(const Scheme& scheme, const EliminationResult& elimination) {
  CheckWords words{name_of(Check::elimination), elimination.verdict, elimination.note, {}, "at capacity on subsets"};
  if (elimination.verdict == Verdict::pass) {
    words.summary =
        fmt::format("still at capacity with any messages set to zero (Lemma 4): all {} subsets, {}",
                    with_commas(elimination.subsets.brief(24)),
                    elimination.inherited ? "their rates counted in one pass" : "each projected and rechecked");
    if (elimination.subsets.is_zero()) words.summary = "one message has no subset to set to zero";
    if (elimination.inherited)
      words.facts.push_back({"note", "privacy and decodability are inherited from the whole scheme, not rechecked"});
  }
  if (elimination.witness) {
    const auto zeroed =
        spell_each(elimination.witness->zeroed, [&](MessageId message) { return scheme.name(message); });
    words.summary =
        fmt::format("with {} set to zero, {} fails", list_in_words(zeroed), name_of(elimination.witness->failed));
    words.facts.push_back({"why", elimination.witness->reason});
  }
  return words;
}

std::string conclusion_of(const std::vector<CheckWords>& checks, Verdict verdict) {
  std::vector<std::string> properties;
  for (const CheckWords& words : checks) {
    if (words.verdict != verdict) continue;
    if (verdict == Verdict::unknown) properties.push_back(words.name);
    if (verdict == Verdict::fail) properties.push_back("not " + words.property);
    if (verdict == Verdict::pass && !words.property.empty()) properties.push_back(words.property);
  }
  if (properties.empty()) return "nothing was claimed, and nothing is refuted";
  return list_in_words(properties) + (verdict == Verdict::unknown ? " not decided" : "");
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

std::string Subject::title() const {
  return from_file ? printable(name)
                   : fmt::format("{} N={} K={}", name, scheme().databases.size(), scheme().messages.size());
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
  unless_declared("collude", scheme.collude.size());
  const std::vector<std::string>& notes = subject.reading.account.assumed;
  assumed.insert(assumed.end(), notes.begin(), notes.end());
  return assumed;
}

Description describe(const Subject& subject, const Verification& verification, Verbosity verbosity) {
  const Scheme& scheme = subject.scheme();
  Description description{subject.title(), {}, {}, verification.verdict, {}};
  std::string settings = fmt::format("N={}, K={} ({}), L={}, GF({}), randomize {}, order {}", scheme.databases.size(),
                                     scheme.messages.size(), list_in_words(scheme.message_names), scheme.length.size(),
                                     scheme.field.size(), name_of(scheme.randomize), name_of(scheme.order));
  if (scheme.collude.size() > 1) settings += fmt::format(", collude {}", scheme.collude.size());
  if (!scheme.random_names.empty()) settings += ", " + counted(scheme.random_names.size(), "random element");
  description.opening.push_back({subject.from_file ? "read" : "built", settings});
  add_account(subject, description.opening);

  const auto add = [&](Check check, const auto& result, const auto&... manner) {
    if (!result) return;
    CheckWords& words = description.checks.emplace_back(words_of(scheme, *result, manner...));
    for (auto [hint, past] = verification.hints.equal_range(check); hint != past; ++hint)
      words.facts.push_back({"hint", hint->second});
    if (verbosity == Verbosity::brief) std::erase_if(words.facts, [](const Fact& fact) { return fact.verbose_only; });
    // The lemmas are named in a pass only if nothing else was checked.
    if (check > Check::rate && words.verdict == Verdict::pass &&
        (verification.privacy || verification.decodability || verification.rate))
      words.property.clear();
  };
  add(Check::privacy, verification.privacy, verbosity);
  add(Check::decodability, verification.decodability);
  add(Check::rate, verification.rate);
  add(Check::structure, verification.structure);
  add(Check::elimination, verification.elimination);
  description.conclusion = conclusion_of(description.checks, verification.verdict);
  return description;
}

}  // namespace pircheck::cli
