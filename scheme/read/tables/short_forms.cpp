#include "scheme/read/tables/short_forms.hpp"

#include "base/words.hpp"

namespace pircheck::tables {

namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::size_t longest_form = 60;

}  // namespace

Title IndexedName::title() const {
  if (letter == 'Q' || letter == 'q') return Title::query;
  return letter == 'A' ? Title::answer : Title::none;
}

std::optional<IndexedName> indexed_name(const Fragment& text) {
  if (text.size() > longest_form) return std::nullopt;
  const std::string compact = without(text.text(), " \n{}");
  if (compact.size() < 2) return std::nullopt;
  IndexedName name{compact[0], {}, {}};
  std::string subscript = compact.substr(1);
  if (compact[1] == '=') {
    if (!holds_any_of(compact.substr(0, 1), "njs") || !consists_of(compact.substr(2), digits)) return std::nullopt;
    subscript.erase(0, 1);
  } else if (!holds_any_of(compact.substr(0, 1), "SDNAQq")) {
    return std::nullopt;
  }
  if (const std::size_t caret = subscript.find('^'); caret != std::string::npos) {
    const std::size_t past = std::min(subscript.find('_', caret), subscript.size());
    const std::string superscript = without(subscript.substr(caret + 1, past - caret - 1), "[]()");
    subscript.erase(caret, past - caret);
    name.has_superscript = true;
    if (consists_of(superscript, digits)) name.want = Want{Fragment(superscript, text.origin())};
    if (!name.want && !is_one_of(superscript, "theta k m i")) return std::nullopt;
  }
  if (subscript.starts_with('_')) subscript.erase(0, 1);
  if (const auto number = parse_count(subscript)) name.database = DatabaseNumber{*number};
  return name.database || (compact[1] != subscript[0] && is_one_of(subscript, "n j i")) ? std::optional(name)
                                                                                        : std::nullopt;
}

Title title_of_letter(const Fragment& text) {
  const std::string compact = text.size() > longest_form ? "" : without(text.text(), " \n{}");
  if (compact.empty()) return Title::none;
  if (holds_any_of(compact.substr(0, 1), "Ff") && consists_of(compact, "Ff_,^*0123456789")) return Title::outcome;
  if (is_one_of(compact, "p P p_i p_f p_F P_F p_q P_Q p_j")) return Title::probability;
  if (is_one_of(compact, "k m W W_k W_theta")) return Title::want;
  if (compact == "n") return Title::database;
  return is_one_of(compact, "q Q") ? Title::query : Title::none;
}

bool is_digit_string(std::string_view text) {
  return consists_of(text, "0123456789 ,;()[]\n") && holds_any_of(text, digits);
}

}  // namespace pircheck::tables
