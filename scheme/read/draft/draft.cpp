#include "scheme/read/draft/draft.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "scheme/read/draft/names.hpp"

namespace pircheck {

std::optional<std::size_t> Want::number() const {
  if (!is_letter(text[0])) return parse_count(text.text());
  const NameToken token = scan_name(text, 0);
  return token.count == 1 && token.end == text.size() ? std::optional(token.indices[0]) : std::nullopt;
}

std::string Want::key() const {
  const auto printed = number();
  return printed ? std::to_string(*printed) : lower_case(text.text());
}

void Account::add(const Account& other) {
  constexpr std::size_t recent = 100;  // repeats come close together
  for (const auto list : {&Account::assumed, &Account::left_out, &Account::warnings}) {
    std::vector<std::string>& lines = this->*list;
    for (const std::string& line : other.*list) {
      const auto first = lines.end() - static_cast<std::ptrdiff_t>(std::min(recent, lines.size()));
      if (std::find(first, lines.end(), line) == lines.end()) lines.push_back(line);
    }
  }
}

std::string Draft::setting(std::string_view line) const { return fmt::format(fmt::runtime(comment), line); }

}  // namespace pircheck
