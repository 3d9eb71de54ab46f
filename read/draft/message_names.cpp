#include "read/draft/message_names.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/text/encoding.hpp"
#include "base/words.hpp"

namespace pircheck {

namespace {

std::string_view mend_for_word(std::string_view word) {
  if (word == "xor") return "write + in its place";
  if (word == "or") return "give each choice a row of its own, labelled 'Case 1', 'Case 2' or with its probability";
  return "a query holds sums of letters with numeric subscripts, such as a_1 + b_2";
}

// Each message of a want, also within its sums.
std::vector<Want> named_in(const Want& want) {
  std::vector<Want> named;
  for (const Want& item : want.messages()) {
    if (!item.is_sum() && !item.text.empty()) named.push_back(item);
    for (std::size_t at = 0; item.is_sum() && at < item.text.size(); ++at) {
      if (!is_letter(item.text[at])) continue;
      named.push_back({item.text.slice(at, scan_name(item.text, at).end)});
      at += named.back().text.size() - 1;
    }
  }
  return named;
}

}  // namespace

StemCensus::StemCensus(const Source& source, const Draft& draft, const Settings& declared)
    : source_(source), draft_(draft), declared_count_(declared.messages) {
  const Names randoms(declared);
  draft.for_each_piece([&](const Piece& piece) { count(piece.text, randoms); });
  for (const DraftCase& entry : draft.cases) {
    const std::vector<Want> messages = named_in(entry.want);
    mentions_ += messages.size();
    for (const Want& want : messages) {
      if (const auto number = want.number()) {
        wanted_numbers_.insert(*number);
      } else if (is_letter(want.text[0])) {
        wanted_names_.emplace(scan_name(want.text, 0).stem);
      }
    }
  }
  refuse_undeclared_noise();
}

// A letter such as S or z that no want names, and that does not follow the other letters in the alphabet.
void StemCensus::refuse_undeclared_noise() const {
  const auto is_numbered = [](const auto& entry) {
    return entry.second.most_indices == 2 || lower_case(entry.first) == "w";
  };
  const bool all_wanted = highest_want() >= stems_.size() && std::ranges::none_of(stems_, is_numbered);
  for (const auto& [stem, use] : stems_) {
    const std::string before(1, static_cast<char>(stem[0] - 1));
    const std::string after(1, static_cast<char>(stem[0] + 1));
    if (!is_one_of(stem, "S Z R N s z r") || stems_.size() < 2 || all_wanted || wanted_names_.contains(stem) ||
        stems_.contains(before) || stems_.contains(after) || use.most_indices == 2 ||
        declared_count_.size() == stems_.size())
      continue;
    std::vector<std::string> names =
        spell_each(use.values[0], [&name = stem](std::size_t index) { return name + std::to_string(index); });
    if (names.empty()) names.push_back(stem);
    const std::string line = "noise " + join(names, " ");
    throw Unsettled(
        source_.error(
            use.first, fmt::format("{} is never wanted, and looks like the databases' shared noise", in_quotes(stem)),
            fmt::format(
                "add '{}', and '{}' if the user must learn nothing else; or, if it is a message, list it in '{}'",
                draft_.setting(line), draft_.setting("symmetric"), draft_.setting("messages ..."))),
        {Topic::noise,
         use.first,
         fmt::format("is {} the databases' shared noise?", in_quotes(stem)),
         {{"if so", {line}}, {"if it is a message", {"messages NAMES"}}}});
  }
}

void StemCensus::count(const Fragment& text, const Names& randoms) {
  for (std::size_t at = 0; at < text.size();) {
    if (!is_letter(text[at])) {
      ++at;
      continue;
    }
    const NameToken token = randoms.scan(text, at, draft_.from_tables);
    const std::size_t start = std::exchange(at, token.end);
    if (const Meaning meaning = randoms.resolve(token); meaning.random || meaning.noise) continue;
    auto found = stems_.find(token.stem);
    if (found == stems_.end()) {
      if (draft_.from_tables && !is_one_letter(token.stem)) {
        source_.fail(text.origin(start), fmt::format("{} is not understood", in_quotes(token.stem)),
                     mend_for_word(lower_case(token.stem)));
      }
      found = stems_.emplace(token.stem, StemUse{text.origin(start), 0, false, false, {}}).first;
    }
    StemUse& use = found->second;
    use.most_indices = std::max(use.most_indices, token.count);
    use.raised = use.raised || token.raised;
    use.in_square_brackets =
        use.in_square_brackets || (token.raised && holds_any_of(text.text().substr(start, at - start), "["));
    if (stems_.size() > 1 && token.count < 2 && !holds_any_of(token.stem, "SZRNszr")) continue;
    for (std::size_t index = 0; index < token.count; ++index) use.values.at(index).insert(token.indices.at(index));
  }
}

const StemUse* StemCensus::doubly_indexed() const {
  return stems_.size() == 1 && stems_.begin()->second.most_indices == 2 ? &stems_.begin()->second : nullptr;
}

std::string_view StemCensus::only_stem() const {
  return stems_.size() == 1 ? stems_.begin()->first : std::string_view();
}

std::optional<Offset> StemCensus::first_use(const std::string& stem) const {
  const auto found = stems_.find(stem);
  return found == stems_.end() ? std::nullopt : std::optional(found->second.first);
}

bool StemCensus::numbers_messages(const std::string& stem, const StemUse& use) const {
  if (use.most_indices == 2) return true;
  if (stems_.size() != 1 || use.most_indices != 1 || !wanted_names_.empty()) return false;
  const bool several = highest_want() > 1 || wanted_numbers_.size() > 1;
  const bool default_name = stem.size() == 1 && stem[0] >= 'a' &&
                            static_cast<std::size_t>(stem[0] - 'a') < std::max<std::size_t>(1, declared_count_.size());
  return stem == "W" || (several && (stem == "w" || (draft_.from_tables && !default_name)));
}

std::vector<std::string> StemCensus::message_names(MessageIndex order) const {
  const auto numbered = [&](const auto& use) { return numbers_messages(use.first, use.second); };
  return !stems_.empty() && std::ranges::all_of(stems_, numbered) ? numbered_names(order) : lettered_names();
}

std::vector<std::string> StemCensus::numbered_names(MessageIndex order) const {
  const auto& [stem, use] = *stems_.begin();
  std::set<std::size_t> numbers = use.values.at(use.most_indices == 2 ? static_cast<std::size_t>(order) : 0);
  if (*numbers.rbegin() > limits::messages)
    source_.fail(use.first, "a message's number is past the limit", "correct it");
  // A want past the number of cases is an error that comes later.
  for (const std::size_t want : wanted_numbers_) {
    if (want <= mentions_) numbers.insert(want);
  }
  std::vector<std::string> names;
  const std::size_t lowest = std::min<std::size_t>(*numbers.begin(), 1);
  for (std::size_t number = lowest; number <= *numbers.rbegin() || names.size() < declared_count_.size(); ++number) {
    names.push_back(stem + std::to_string(number));
    if (!draft_.from_tables || declared_count_.size() > 0 || numbers.contains(number)) continue;
    source_.fail(use.first,
                 fmt::format("the messages go up to {}{}, but {} is nowhere", stem, *numbers.rbegin(), names.back()),
                 fmt::format("put a comma between two indices, as in {}_{{1,2}}; or declare 'messages'", stem));
  }
  return names;
}

std::vector<std::string> StemCensus::lettered_names() const {
  std::set<std::string> letters = draft_.from_tables ? std::set<std::string>() : wanted_names_;
  for (const auto& [stem, use] : stems_) {
    const std::string plain(without_accent(stem));
    if (draft_.from_tables && use.most_indices == 2 && !is_one_of(lower_case(stem), "w u")) {
      source_.fail(use.first, fmt::format("{} has two indices, but other letters name messages too", in_quotes(stem)),
                   "give each message a letter and each symbol one index, or use one letter for all, as in W_{2,1}");
    }
    if (draft_.from_tables && plain != stem && stems_.contains(plain)) {
      source_.fail(use.first, fmt::format("this accent is not understood: {} also stands without it", in_quotes(plain)),
                   fmt::format("write it in terms of {0}; or, if it is a message of its own, list {1} in '{2}'", plain,
                               stem, draft_.setting("messages ...")));
    }
    if (!numbers_messages(stem, use)) letters.insert(stem);
  }
  const std::size_t wants = std::min(highest_want() + (wants_zero() ? 1 : 0), mentions_);
  std::vector<std::string> alphabet = default_message_names(MessageCount(std::clamp<std::size_t>(wants, 1, 26)));
  if (std::ranges::includes(alphabet, letters)) return alphabet;
  std::vector<std::string> names(letters.begin(), letters.end());
  std::ranges::stable_sort(names, {}, [](const std::string& name) { return lower_case(name); });
  if (draft_.from_tables) std::ranges::stable_sort(names, alphabetically_before);
  return names;
}

void reject_ambiguous_names(const Source& source, const Settings& settings,
                            const std::function<Offset(const std::string&)>& place_of) {
  const std::set<std::string_view> messages(settings.message_names.begin(), settings.message_names.end());
  const auto reject = [&](const std::string& name, std::string_view stem, const std::string& keyword) {
    source.fail(place_of(keyword),
                fmt::format("{} could also mean message {} or one of its symbols", in_quotes(name), in_quotes(stem)),
                fmt::format("choose another name{}",
                            keyword == "messages" ? "" : fmt::format(", or list every one in '{}'", keyword)));
  };
  if (messages.empty()) source.fail(place_of("messages"), "no message is named", "write symbols such as a_1 and b_1");
  for (const std::string& name : settings.message_names) {
    if (stem_of(name) != name && messages.contains(stem_of(name))) reject(name, stem_of(name), "messages");
  }
  for (const std::string& name : settings.random_names) {
    // With one symbol a message, h is the message and h1 can be the random element.
    if (messages.contains(name) || (settings.length.size() > 1 && messages.contains(stem_of(name))))
      reject(name, stem_of(name), "random");
  }
  for (const std::string& name : settings.noise_names) {
    if (messages.contains(name) || messages.contains(stem_of(name))) reject(name, stem_of(name), "noise");
  }
}

bool alphabetically_before(std::string_view first, std::string_view second) {
  const auto rank = [](std::string_view name) {
    return std::pair(index_in(without_accent(name), greek_letters), lower_case(name));
  };
  return rank(first) < rank(second);
}

}  // namespace pircheck
