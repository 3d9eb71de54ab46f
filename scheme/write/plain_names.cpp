#include "scheme/write/plain_names.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck {

namespace {

std::string array_of(const std::string& element) { return element.substr(0, element.find('[')); }

// W and u would be symbols of messages.
std::string letters_of(const std::string& element) {
  const std::string letters = without(array_of(element), "0123456789_'");
  return is_one_of(lower_case(letters), "w u") ? letters + letters : letters;
}

}  // namespace

std::optional<PlainlyNamed> with_plain_names(const Scheme& scheme) {
  if (!scheme.message_names[0].ends_with(']')) return std::nullopt;
  PlainlyNamed result{scheme, {}};
  for (const MessageId message : scheme.messages)
    result.scheme.message_names[message.index()] = fmt::format("W{}", message.number());
  std::map<std::string, std::size_t> uses;
  for (const auto* names : {&scheme.random_names, &scheme.noise_names}) {
    for (const std::string& name : *names) ++uses[letters_of(name)];
  }
  std::map<std::string, std::size_t> given;
  for (const auto list :
       {&Settings::random_names, static_cast<std::vector<std::string> Settings::*>(&Settings::noise_names)}) {
    const std::vector<std::string>& before = scheme.*list;
    std::vector<std::string>& after = result.scheme.*list;
    for (std::size_t first = 0, at = 0; at < before.size(); ++at) {
      const std::string stem = letters_of(before[at]);
      after[at] = uses[stem] == 1 ? stem : stem + std::to_string(++given[stem]);
      if (at + 1 < before.size() && array_of(before[at + 1]) == array_of(before[at])) continue;
      if (first < at)
        result.legend.push_back(
            fmt::format("{} to {} are {} to {}", after[first], after[at], before[first], before[at]));
      if (first == at && after[at] != before[at]) result.legend.push_back(after[at] + " is " + before[at]);
      first = at + 1;
    }
  }
  return result;
}

}  // namespace pircheck
