#include "read/draft/wants.hpp"

#include <fmt/format.h>

#include <set>

#include "base/words.hpp"

namespace pircheck {

namespace {

// Of a number, a name, or terms such as 2b and 2*b between signs.
std::size_t end_of_item(const Fragment& text, std::size_t at) {
  for (std::size_t end = at;;) {
    const std::size_t sign = text.skip(end);
    const bool goes_on = text[sign] == '+' || text[sign] == '-';
    if (end > at && !goes_on) return end;
    const std::size_t first = goes_on ? text.skip(sign + 1) : end;
    const std::size_t digits = first + text.digits_at(first).size();
    const std::size_t name = text[text.skip(digits)] == '*' || goes_on ? text.skip(digits, " *") : digits;
    end = is_letter(text[name]) ? scan_name(text, name).end : digits;
    if (end == first) return at;
  }
}

}  // namespace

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

MessageSum WantReader::item_of(const Want& want) const {
  if (!want.is_sum()) return {{message_of(want), 1}};
  const Fragment& text = want.text;
  const Field field = settings_.field;
  std::map<MessageId, Element> sum;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const bool signed_term = text[at] == '+' || text[at] == '-';
    at = text.skip(at + (signed_term ? 1 : 0));
    const std::string_view digits = text.digits_at(at);
    at = text.skip(at + digits.size(), " *");
    if (!is_letter(text[at]) || (start > 0 && !signed_term))
      source_.fail(text.origin(start), "this is not a sum of whole messages",
                   "name the messages, as in 'a+2b' or 'W1+W2'");
    const std::size_t end = scan_name(text, at).end;
    const MessageId message = message_of({text.slice(at, end)});
    const Element factor = field.reduce(digits.empty() ? 1 : parse_count(digits).value_or(0));
    if (factor == 0)
      source_.fail(text.origin(start), fmt::format("this coefficient is 0 in GF({})", field.size()),
                   fmt::format("declare the field, as with '{}'", draft_.setting("field 3")));
    if (!sum.emplace(message, text[start] == '-' ? field.negate(factor) : factor).second)
      source_.fail(text.origin(at), fmt::format("message {} is named twice in this sum", settings_.name(message)),
                   "add the two terms up");
    at = text.skip(end);
  }
  return {sum.begin(), sum.end()};
}

Demand WantReader::demand_of(const Want& want) const {
  std::vector<MessageSum> wanted;
  std::vector<MessageSum> known;
  std::set<MessageSum> seen;
  for (const Want& each : want.messages()) {
    const MessageSum item = item_of(each);
    if (!seen.insert(item).second)
      source_.fail(
          each.text.origin(),
          fmt::format("{}{} is named twice in this want", item.size() == 1 ? "message " : "", settings_.name(item)),
          "name each once: what is known is not wanted");
    (seen.size() <= 1 + want.further.size() ? wanted : known).push_back(item);
  }
  Demand demand = Demand::of(wanted, known);
  if (!demand.is_independent(settings_.field))
    source_.fail(want.text.origin(),
                 fmt::format("over GF({}), one of these follows from the others", settings_.field.size()),
                 "leave it out");
  return demand;
}

std::map<MessageId, std::size_t> WantReader::codes(const DraftCase& entry) const {
  std::map<MessageId, std::size_t> dimensions;
  for (const Fragment& line : entry.lines_of("mds")) {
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
    const std::size_t end = end_of_item(text, at);
    if (end == at || (end < text.size() && text.skip(end, gaps) == end)) return {{text}};
    if (text.text().substr(at, end - at) != "and" || wants.empty()) wants.push_back({text.slice(at, end)});
    at = text.skip(end, gaps);
  }
  return wants.empty() ? std::vector<Want>{{text}} : wants;
}

Want want_in(const Source& source, const Fragment& text) {
  const std::string lower = lower_case(text.text());
  const std::size_t knowing = std::min(lower.find(" knowing"), lower.size());
  const auto messages_in = [&](std::size_t start, std::size_t past) {
    const Fragment part = text.slice(start, past == 0 ? 0 : lower.find_last_not_of(" ,", past - 1) + 1);
    if (part.empty())
      source.fail(text.origin(start), "'want' needs a message",
                  "write 'want 1', 'want a knowing b', or 'want a with 1/2'");
    return listed_messages(part);
  };
  Want want = jointly(messages_in(0, knowing));
  if (knowing < lower.size()) want.known = messages_in(text.skip(knowing + 8, " :="), lower.size());
  return want;
}

DraftCase case_opened_by(const Source& source, const Fragment& line) {
  const std::string lower = lower_case(line.text());
  const std::size_t end = lower.find_last_not_of(" :,;") + 1;
  const std::size_t first = line.skip(4, " :=");
  const std::size_t with = std::min(lower.find(" with", first), end);
  DraftCase entry;
  entry.want = want_in(source, line.slice(first, with));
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
