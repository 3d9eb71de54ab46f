#include "read/latex/prose.hpp"

#include <utility>

#include "base/words.hpp"
#include "read/latex/plain_text.hpp"
#include "read/words/mentions.hpp"

namespace pircheck::latex {

Fragment words_of(const Source& source, const Fragment& latex) try {
  PlainText prose(PlainText::Kind::prose, latex.origin(), 0);
  prose.take_all(source, latex);
  Fragment text = prose.text();
  for (const Fragment& aside : prose.asides()) {
    text.append(". ", aside.origin());
    text.append(aside);
  }
  return text;
} catch (const InputError&) {
  return latex;
}

std::vector<tables::Paragraph> paragraphs_in(const Source& source, const Fragment& latex) {
  std::vector<tables::Paragraph> found;
  for (std::size_t first = 0, at = 0; first < latex.size();) {
    at = std::min(latex.text().find('\n', at), latex.size());
    const std::size_t next = latex.skip(at + 1);
    const bool ends = at == latex.size() || latex[next] == '\n';
    const std::size_t past = std::exchange(at, std::min(next, latex.size()));
    if (!ends) continue;
    const Fragment written = latex.slice(std::exchange(first, at), past);
    Fragment text = words_of(source, written);
    if (std::ranges::any_of(text.text(), is_letter)) found.push_back({std::move(text), keys_after("ref", written)});
  }
  return found;
}

std::vector<std::string> keys_after(std::string_view ending, const Fragment& latex) {
  constexpr std::size_t longest = 200;
  std::vector<std::string> keys;
  for (std::size_t at = latex.text().find('\\'); at != std::string_view::npos; at = latex.text().find('\\', at + 1)) {
    const std::string_view name = latex.letters_at(at + 1);
    const std::string_view rest = latex.text().substr(latex.skip(at + 1 + name.size()), longest);
    if (!name.ends_with(ending) || !rest.starts_with('{')) continue;
    const std::string_view list = rest.substr(1, rest.find('}') - 1);
    for (const std::string_view key : ending == "ref" ? split(list, ',') : std::vector{list})
      keys.emplace_back(trim(key));
  }
  return keys;
}

std::optional<Offset> header_without_table(const Fragment& latex) {
  using words::mentions_database;
  constexpr std::size_t reach = 40;
  const std::string_view text = latex.text();
  for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&', at + 1)) {
    const std::size_t first = at - std::min(at, reach);
    if ((at > 0 && text[at - 1] == '\\') || !mentions_database(latex.slice(first, at))) continue;
    const std::size_t past = std::min(text.substr(0, at + reach).find("\\\\", at), at + reach);
    const std::size_t row = text.substr(first, at - first).rfind("\\\\");
    const bool same_row = row == std::string_view::npos || mentions_database(latex.slice(first + row, at));
    const bool stacked =
        mentions_database(latex.slice(past, past + reach)) && !holds_any_of(text.substr(at, past - at), "=");
    if (same_row && (mentions_database(latex.slice(at, past)) || stacked)) return latex.origin(at);
  }
  return std::nullopt;
}

}  // namespace pircheck::latex
