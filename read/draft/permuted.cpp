#include "read/draft/permuted.hpp"

#include <utility>

#include "base/words.hpp"

namespace pircheck {

namespace {

constexpr std::string_view permutation_letters = "pi sigma gamma tau rho";

struct Permuted {
  std::size_t first;  // of "pi_a(3)"
  std::size_t past;
  std::string name;
  std::string_view index;
};

// In the symbol that starts here.
std::optional<Permuted> permuted_index(const Fragment& text, std::size_t symbol) {
  const std::size_t first = text.skip(symbol + text.letters_at(symbol).size(), " _{([,0123456789}");
  const std::string_view letter = text.letters_at(first);
  const std::size_t before = text.text().find_last_not_of(' ', first - 1);
  if (!is_one_of(letter, permutation_letters) ||
      std::ranges::count(text.text().substr(symbol, first - symbol), '}') > 1 ||
      !holds_any_of(text.text().substr(before, 1), "{([,"))
    return std::nullopt;
  constexpr std::size_t longest_name = 16;
  const std::size_t open = text.text().substr(0, first + longest_name).find('(', first);
  if (open == std::string_view::npos || holds_any_of(text.text().substr(first, open - first), "+,\n"))
    return std::nullopt;
  const std::string_view index = text.digits_at(text.skip(open + 1));
  const std::size_t close = text.skip(text.skip(open + 1) + index.size());
  if (index.empty() || text[close] != ')') return std::nullopt;
  return Permuted{first, close + 1, without(text.text().substr(first, open - first), " _{}"), index};
}

}  // namespace

std::optional<Offset> take_out_permutations(const Source& source, Draft& draft) {
  std::optional<Offset> first;
  std::optional<Offset> bare;
  std::map<std::string, std::string> partner;  // of a message, or of a permutation
  const auto refuse = [&](Offset place) {
    source.fail(place, "the permutations in these symbols are not one for each message",
                "give each message its own in all its symbols; or write a_1 for the first permuted symbol, and add "
                "'randomize permute'");
  };
  draft.for_each_piece([&](Piece& piece) {
    const Fragment& text = piece.text;
    if (!holds_any_of(text.text(), "("))
      return void(bare = std::ranges::any_of(text.text(), is_letter) ? text.origin() : bare);
    Fragment kept(text.origin());
    std::size_t copied = 0;
    for (std::size_t at = 0; at < text.size(); at += std::max<std::size_t>(1, text.letters_at(at).size())) {
      if (at < copied || !is_letter(text[at])) continue;
      const auto found = permuted_index(text, at);
      if (!found) bare = text.origin(at);
      if (!found) continue;
      const std::string message = without(text.text().substr(at, found->first - at), " _{}([,");
      if (partner.emplace(message, found->name).first->second != found->name ||
          partner.emplace(found->name, message).first->second != message)
        refuse(text.origin(at));
      first = first.value_or(text.origin(found->first));
      kept.append(text, std::exchange(copied, found->past), found->first);
      kept.append(found->index, text.origin(found->first));
    }
    if (copied == 0) return;
    kept.append(text, copied);
    piece.text = std::move(kept);
  });
  if (first && bare) refuse(*bare);
  return first;
}

}  // namespace pircheck
