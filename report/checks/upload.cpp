#include "report/checks/upload.hpp"

#include <fmt/format.h>

#include <cmath>

#include "report/checks/table.hpp"
#include "report/words/json_values.hpp"
#include "scheme/model/demands.hpp"
#include "scheme/model/filtered.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

// From its first digits, since it may be past any floating-point number.
double bits_in(const Rational& count) {
  constexpr std::size_t leading = 15;
  const std::string digits = count.str();
  const std::size_t rest = digits.size() - std::min(digits.size(), leading);
  return std::log2(std::stod(digits.substr(0, leading))) + static_cast<double>(rest) * std::log2(10.0);
}

std::string spell_queries(const Rational& count) {
  return fmt::format("{} possible quer{} ({:.2f} bits)", with_commas(count.brief(20)), count == 1 ? "y" : "ies",
                     bits_in(count));
}

CheckReport run_upload(const Run& run) {
  const auto result = run.result_of([&] { return upload_of(run, Effort::any); });
  const std::string bound = with_commas(run.scheme.upload.value().brief(20));
  CheckReport report{result->verdict, result->note, "within its upload"};
  if (result->verdict == Verdict::pass) report.summary = fmt::format("no database has more than {} queries", bound);
  if (const auto database = result->past_bound)
    report.summary = fmt::format("{} has {}, which is more than {}", spell(*database),
                                 spell_queries(result->queries[database->index()]), bound);
  if (!result->queries.empty()) report.facts.push_back(upload_fact(*result));
  report.write_json = [result](Json& out) {
    out["databases"] = upload_json(*result);
    if (const auto database = result->past_bound)
      out["witness"] = {{"database", database->number()}, {"queries", result->queries[database->index()].str()}};
  };
  return report;
}

bool bounds_upload(const Subject& subject) { return subject.scheme().upload.has_value(); }

}  // namespace

// If the queries are private, one want sends them all.
UploadResult upload_of(const Run& run, Effort effort) {
  const Scheme& scheme = run.scheme;
  const auto count = [&](const Scheme& part) {
    return effort == Effort::any || upload_is_quick(part) ? check_upload(part, run.options.deadline) : UploadResult();
  };
  if (!scheme.sent.is_given() || !run.passed("privacy") || scheme.allow.any() || averages_over_known(scheme))
    return count(scheme);
  Scheme first = with_wants(scheme, {DemandId(0)});
  first.prior.clear();
  set_demands(first, {scheme.demand(DemandId(0))});
  return count(first);
}

Fact upload_fact(const UploadResult& upload) {
  const std::vector<Rational>& queries = upload.queries;
  if (upload.note.empty() && std::ranges::count(queries, queries[0]) == std::ssize(queries))
    return {"upload", "each database has " + spell_queries(queries[0])};
  return {"upload", list_in_words(spell_each(DatabaseCount(queries.size()), [&](DatabaseId database) {
            return spell(database) + " has " + spell_queries(queries[database.index()]);
          }))};
}

Json upload_json(const UploadResult& upload) {
  return json_list(upload.queries, [](const Rational& count) {
    return Json{{"queries", count.str()}, {"approximate_bits", bits_in(count)}};
  });
}

const Check checks::upload{
    "upload",   bounds_upload,
    run_upload, nullptr,
    nullptr,    [](const Subject& subject) { require_setting(bounds_upload(subject), subject, "upload 3"); }};

}  // namespace pircheck
