#include "checker/rate/rate.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "proofs/capacity/capacity.hpp"
#include "report/checks/table.hpp"
#include "report/words/json_values.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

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

CheckReport words_of(const Scheme& scheme, const RateResult& rate) {
  if (rate.verdict == Verdict::unknown) return {rate.verdict, rate.note};
  CheckReport words{rate.verdict, "", "", against_capacity(rate)};
  if (rate.rate) words.cell = rate.rate->brief(24);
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

void add_details(Json& out, const RateResult& rate) {
  const auto download = [](const Download& part) {
    return Json{{"expected", part.expected.str()}, {"worst", part.worst}};
  };
  out["rate"] = json_of(rate.rate);
  out["capacity"] = rate.capacity.str();
  out["claim"] = json_of(rate.claimed);
  if (rate.verdict == Verdict::unknown) return;
  out["gap"] = rate.rate ? json_of(rate.capacity - *rate.rate) : Json();
  out["download"] = download(rate.total);
  out["downloads"] = json_list(rate.by_database, download);
}

Rational capacity_of(const Settings& settings) {
  return capacity(settings.databases, settings.messages, settings.collude);
}

CheckReport run_rate(const Run& run) {
  const auto result = run.result_of([&] { return check_rate(run.scheme); });
  if (result->verdict == Verdict::unknown) result->capacity = capacity_of(run.scheme);
  CheckReport report = words_of(run.scheme, *result);
  if (run.subject.from_file) report.hints = rate_hints(run.scheme, *result);
  if (!result->rate || *result->rate > result->capacity) report.impossible = "a rate above the capacity";
  report.write_json = [result](Json& out) { add_details(out, *result); };
  report.certify = [result](kernel::SchemeProof& proof) {
    proof.rate = result->rate;
    proof.at_capacity = result->rate == result->capacity;
  };
  return report;
}

}  // namespace

const Check checks::rate{"rate", always, run_rate,
                         [](const Settings& settings) { return capacity_of(settings).brief(24).size(); }};

}  // namespace pircheck
