#include "cli/flags/values.hpp"

#include <fmt/format.h>

#include <set>

#include "base/text/source.hpp"
#include "base/words.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck::cli {

void Flag::fail(std::string_view cause) const {
  throw InputError(fmt::format("{} {}: {}", name, in_quotes(value), cause));
}

std::uint64_t Flag::count(std::uint64_t most) const {
  const auto number = value.find('/') == std::string::npos ? Rational::parse(trim(value)) : std::nullopt;
  if (!number || number->denominator() != 1 || *number < 1) fail("give a whole number, at least 1");
  if (*number > most) fail(fmt::format("this is past the limit of {}", with_commas(most)));
  return number->to_uint64().value();
}

std::vector<std::size_t> Flag::counts(std::size_t most) const {
  std::vector<std::size_t> numbers;
  std::set<std::size_t> seen;
  for (const std::string_view item : split(value, ',')) {
    const std::size_t dots = item.find("..");
    const auto end = [&](std::string_view text) {
      text = trim(text);
      if (text.empty() || !std::ranges::all_of(text, is_digit))
        fail("give a number, a range or a list, such as 3, 2..5 or 2,4");
      return Flag{name, std::string(text)}.count(most);
    };
    const std::size_t first = end(item.substr(0, dots));
    const std::size_t last = dots == std::string_view::npos ? first : end(item.substr(dots + 2));
    if (first > last) fail(fmt::format("the range is empty; write {}..{}", last, first));
    if (numbers.size() + (last - first) >= limits::sweep)
      fail(fmt::format("these are more values than the limit of {}", with_commas(limits::sweep)));
    for (std::size_t number = first; number <= last; ++number) {
      if (seen.insert(number).second) numbers.push_back(number);
    }
  }
  return numbers;
}

std::size_t Flag::choice(std::string_view choices) const {
  if (const auto index = index_in(lower_case(trim(value)), choices, '|')) return *index;
  const auto names = split(choices, '|');
  fail("choose from " + join({names.begin(), names.end()}, ", "));
}

double Flag::seconds() const {
  const auto number = Rational::parse(value);
  if (!number || number->sign() <= 0) fail("give a positive number of seconds");
  return std::min<Rational>(*number, 1'000'000'000).approximate();
}

}  // namespace pircheck::cli
