#include "read/draft/draft.hpp"

#include <fmt/format.h>

#include <functional>

#include "base/words.hpp"
#include "read/draft/names.hpp"

namespace pircheck {

std::optional<std::size_t> Want::number() const {
  if (!is_letter(text[0])) return parse_count(text.text());
  const NameToken token = scan_name(text, 0);
  return token.count == 1 && token.end == text.size() ? std::optional(token.indices[0]) : std::nullopt;
}

std::string Want::key() const {
  const auto printed = number();
  const std::string own =
      printed ? std::to_string(*printed) : lower_case(is_sum() ? without(text.text(), " _{}*") : text.text());
  std::vector<std::string> wanted = spell_each(further, std::mem_fn(&Want::key));
  std::vector<std::string> held = spell_each(known, std::mem_fn(&Want::key));
  wanted.push_back(own);
  std::ranges::sort(wanted);
  std::ranges::sort(held);
  return join(wanted, " ") + (held.empty() ? "" : "|" + join(held, " "));
}

bool Want::is_sum() const { return holds_any_of(text.text(), "+-") || (is_digit(text[0]) && !number()); }

std::vector<Want> Want::messages() const {
  std::vector<Want> all{{text, ordinal}};
  all.insert(all.end(), further.begin(), further.end());
  all.insert(all.end(), known.begin(), known.end());
  return all;
}

Want jointly(const std::vector<Want>& wants) {
  return {wants.at(0).text, wants[0].ordinal, {wants.begin() + 1, wants.end()}};
}

std::vector<Fragment> DraftCase::lines_of(std::string_view keyword) const {
  std::vector<Fragment> lines = own_lines;
  std::erase_if(lines, [&](const Fragment& line) { return lower_case(line.letters_at(0)) != keyword; });
  return lines;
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
  doubts.insert(doubts.end(), other.doubts.begin(), other.doubts.end());
}

void Draft::append(Draft part) {
  part.for_each_piece([&](Piece& piece) {
    for (PartId& id : piece.parts) id = PartId(id.index() + parts.size());
  });
  std::ranges::move(part.cases, std::back_inserter(cases));
  std::ranges::move(part.parts, std::back_inserter(parts));
  std::ranges::move(part.statements, std::back_inserter(statements));
  std::ranges::move(part.unsent, std::back_inserter(unsent));
  std::ranges::move(part.stored, std::back_inserter(stored));
  std::ranges::move(part.remarks, std::back_inserter(remarks));
  std::ranges::move(part.shown, std::back_inserter(shown));
  account.add(part.account);
  if (part.side_column) side_column = part.side_column;
}

std::string Draft::setting(std::string_view line) const { return fmt::format(fmt::runtime(comment), line); }

}  // namespace pircheck
