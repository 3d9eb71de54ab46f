#include "read/draft/wants.hpp"

#include <fmt/format.h>

#include <set>

#include "base/words.hpp"

namespace pircheck {

MessageId WantReader::message_of(const Want& want) const {
  const Fragment& text = want.text;
  const NameToken token = is_letter(text[0]) ? scan_name(text, 0) : NameToken();
  const Meaning meaning = token.end == text.size() ? names_.resolve(token) : Meaning();
  if (meaning.message && !meaning.number && !(from_zero_ && token.count > 0)) return *meaning.message;
  // W_k is the k-th message even where w is also a message's name.
  if (const auto number = want.number(); number && (token.stem.empty() || token.stem == "W" || draft_.from_tables)) {
    const std::size_t index = *number - (from_zero_ && !want.ordinal ? 0 : 1);
    if (index < settings_.messages.size()) return MessageId(index);
  }
  // "Requesting A" goes with symbols a_1 or \tilde a_1.
  const auto alike = [&](const std::string& name) { return lower_case(without_accent(name)) == want.key(); };
  if (const auto& all = settings_.message_names; draft_.from_tables && std::ranges::count_if(all, alike) == 1)
    return MessageId(static_cast<std::size_t>(std::ranges::find_if(all, alike) - all.begin()));
  source_.fail(text.origin(), fmt::format("there is no message {}", in_quotes(text.text())),
               fmt::format("the messages are {}: want one by name, or by a number from 1 to {}",
                           list_in_words(settings_.message_names), settings_.messages.size()));
}

std::vector<Demand> WantReader::demands() const {
  std::vector<Demand> all;
  for (const DraftCase& entry : draft_.cases) {
    Demand demand;
    std::set<MessageId> seen;
    for (const Want& want : entry.want.messages()) {
      const MessageId message = message_of(want);
      if (!seen.insert(message).second)
        source_.fail(want.text.origin(), fmt::format("message {} is named twice in this want", settings_.name(message)),
                     "name each once: what is known is not wanted");
      (seen.size() <= 1 + entry.want.further.size() ? demand.wanted : demand.known).push_back(message);
    }
    std::ranges::sort(demand.wanted);
    std::ranges::sort(demand.known);
    if (!all.empty() && (demand.wanted.size() != all[0].wanted.size() || demand.known.size() != all[0].known.size())) {
      source_.fail(
          entry.want.text.origin(),
          fmt::format("this wants {} and knows {}, but {} wants {} and knows {}",
                      counted(demand.wanted.size(), "message"), demand.known.size(),
                      source_.where(draft_.cases[0].want.text.origin()), all[0].wanted.size(), all[0].known.size()),
          "make them equally many, or give each size a file of its own");
    }
    all.push_back(std::move(demand));
  }
  return all;
}

std::map<MessageId, std::size_t> WantReader::codes(const DraftCase& entry) const {
  std::map<MessageId, std::size_t> dimensions;
  for (const Fragment& line : entry.codes) {
    std::vector<Want> words = listed_messages(line.slice(line.skip(3, " :=")));
    const std::size_t dimension = words.size() > 1 ? parse_count(words.back().text.text()).value_or(0) : 0;
    if (dimension == 0)
      source_.fail(line.origin(), "'mds' needs a message and a dimension", "write, for example, 'mds b 6'");
    const Offset place = words.back().text.origin();
    words.pop_back();
    for (const Want& word : words) {
      if (dimension > (settings_.length.size() > 0 ? settings_.length_of(message_of(word)).size()
                                                   : limits::symbols / settings_.messages.size()))
        source_.fail(place, "this dimension is past the length of a message", "lower it, or raise 'length'");
      if (!dimensions.emplace(message_of(word), dimension).second)
        source_.fail(word.text.origin(), "this message already has a code in this want", "keep one of the two");
    }
  }
  return dimensions;
}

std::vector<Want> listed_messages(const Fragment& text) {
  constexpr std::string_view gaps = " ,;{}()&";
  std::vector<Want> wants;
  for (std::size_t at = text.skip(0, gaps); at < text.size();) {
    const std::size_t end = is_letter(text[at]) ? scan_name(text, at).end : at + text.digits_at(at).size();
    if (end == at || (end < text.size() && text.skip(end, gaps) == end)) return {{text}};
    if (text.text().substr(at, end - at) != "and" || wants.empty()) wants.push_back({text.slice(at, end)});
    at = text.skip(end, gaps);
  }
  return wants.empty() ? std::vector<Want>{{text}} : wants;
}

DraftCase case_opened_by(const Source& source, const Fragment& line) {
  const std::string lower = lower_case(line.text());
  const std::size_t end = lower.find_last_not_of(" :,;") + 1;
  const std::size_t first = line.skip(4, " :=");
  const std::size_t with = std::min(lower.find(" with", first), end);
  DraftCase entry;
  const std::size_t knowing = std::min(lower.find(" knowing", first), with);
  const auto messages_in = [&](std::size_t start, std::size_t past) {
    const Fragment text = line.slice(start, lower.find_last_not_of(" ,", past - 1) + 1);
    if (text.empty())
      source.fail(line.origin(start), "'want' needs a message",
                  "write 'want 1', 'want a knowing b', or 'want a with 1/2'");
    return listed_messages(text);
  };
  entry.want = jointly(messages_in(first, knowing));
  if (knowing < with) entry.want.known = messages_in(line.skip(knowing + 8, " :="), with);
  if (with == end) return entry;
  std::size_t at = line.skip(with + 5, " :=");
  const std::string word = lower_case(line.letters_at(at));
  // "p = 1/2" and "p 1/2" introduce a number, but "p" and "p/2" are one.
  const bool introduces = word == "p" && !holds_any_of(std::string(1, line[line.skip(at + 1)]), "+-*/^_(") &&
                          line.skip(at + 1, " .:=") < end && !(is_digit(line[at + 1]) && at + 2 == end);
  if (is_one_of(word, "probability prob") || introduces) at = line.skip(at + line.letters_at(at).size(), " .:=");
  entry.probability = line.slice(at, end);
  if (entry.probability.empty())
    source.fail(line.origin(at), "'with' needs a probability", "write, for example, 'with 1/2'");
  return entry;
}

}  // namespace pircheck
