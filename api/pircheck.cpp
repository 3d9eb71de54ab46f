#include "pircheck/pircheck.hpp"

#include "checker/verify.hpp"
#include "scheme/builtin/builtin.hpp"
#include "scheme/read/read_scheme.hpp"

namespace pircheck::v1 {

namespace {

Verdict published(pircheck::Verdict verdict) {
  if (verdict == pircheck::Verdict::unknown) return Verdict::unknown;
  return verdict == pircheck::Verdict::pass ? Verdict::pass : Verdict::fail;
}

std::string published(const std::optional<Rational>& number) { return number ? number->str() : ""; }

Report report_on(const std::function<Scheme()>& make_scheme, double time_limit_seconds) {
  Options options;
  if (time_limit_seconds > 0) options.deadline = Deadline(time_limit_seconds);
  try {
    const Verification found = verify(make_scheme(), options);
    return {published(found.verdict),       published(found.privacy->verdict),  published(found.decodability->verdict),
            published(found.rate->verdict), published(found.privacy->distance), published(found.rate->rate),
            found.rate->capacity.str()};
  } catch (const InputError& error) {
    throw std::invalid_argument(error.what());
  } catch (const InternalError& error) {
    throw std::runtime_error(error.what());
  }
}

}  // namespace

Report verify_text(const std::string& text, double time_limit_seconds) {
  return report_on([&] { return read_scheme(Source("<text>", text)).scheme; }, time_limit_seconds);
}

Report verify_builtin(const std::string& name, Parameters parameters, double time_limit_seconds) {
  const Construction* construction = find_construction(name);
  if (construction == nullptr) throw std::invalid_argument("no such scheme; use sun-jafar or tian-sun-chen");
  return report_on(
      [&] { return build(*construction, DatabaseCount(parameters.databases), MessageCount(parameters.messages)); },
      time_limit_seconds);
}

}  // namespace pircheck::v1
