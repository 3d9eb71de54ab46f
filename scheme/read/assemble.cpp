#include <fmt/core.h>

#include "base/words.hpp"
#include "scheme/read/declarations.hpp"
#include "scheme/read/draft.hpp"
#include "scheme/read/row_parser.hpp"

namespace pircheck {

namespace {

struct StemUse {
  Offset first = 0;
  std::size_t most_indices = 0;
  std::size_t largest_index = 0;  // among the first indices
};

class Assembler {
 public:
  Assembler(const Source& source, const Draft& draft)
      : source_(source),
        draft_(draft),
        declarations_(parse_declarations(source, draft.settings)),
        scheme_(declarations_.settings) {}

  Reading run(const Overrides& overrides) {
    if (draft_.cases.empty()) {
      source_.fail(source_.text().find_last_not_of(" \n") + 1, "the file has no queries",
                   "add a block for each message: 'want 1', then 'DB1: a1, b1', and so on");
    }
    if (!declared("messages")) infer_messages();
    settle_databases();
    if (!overrides.collude && scheme_.collude.size() > scheme_.databases.size()) {
      source_.fail(place_of("collude"),
                   fmt::format("more databases collude than the {} there are", scheme_.databases.size()),
                   "lower 'collude'");
    }
    overrides.apply(scheme_);
    if (scheme_.symbol_count() > limits::symbols) {
      source_.fail(place_of("length"),
                   fmt::format("the messages are past the limit of {} symbols in all", with_commas(limits::symbols)),
                   "use a smaller scheme");
    }
    reject_ambiguous_names();

    const Names names(scheme_);
    RowParser parser(source_, scheme_);
    for (const DraftCase& entry : draft_.cases) {
      for (const auto& [number, query] : entry.queries) parser.parse_query(query);
    }
    parser.finish();
    reject_ambiguous_names();
    for (const DraftCase& entry : draft_.cases) {
      scheme_.cases.push_back({want_of(entry, names), entry.probability.empty()
                                                          ? 1
                                                          : parse_positive(source_, entry.probability, "probability")});
    }
    check_probabilities();

    Reading reading{std::move(scheme_), {}, draft_.notes};
    for (const auto& [keyword, place] : declarations_.given) reading.declared.insert(keyword);
    if (overrides.field) reading.declared.insert("field");
    if (overrides.randomize) reading.declared.insert("randomize");
    if (overrides.order) reading.declared.insert("order");
    return reading;
  }

 private:
  [[nodiscard]] bool declared(const std::string& keyword) const { return declarations_.given.contains(keyword); }
  [[nodiscard]] Offset place_of(const std::string& keyword) const {
    return declared(keyword) ? declarations_.given.at(keyword) : draft_.cases[0].want.origin();
  }

  void note_stems(const Fragment& text, const Names& randoms) {
    for (std::size_t at = 0; at < text.size();) {
      if (!is_letter(text[at])) {
        ++at;
        continue;
      }
      const NameToken token = scan_name(text, at);
      if (draft_.from_latex && token.stem.size() > 1 && !randoms.resolve(token).random) {
        source_.fail(text.origin(at), fmt::format("{} is not understood", in_quotes(token.stem)),
                     "a query holds sums of letters with numeric subscripts, such as a_1 + b_2");
      }
      if (!randoms.resolve(token).random) {
        auto use = stems_.find(token.stem);
        if (use == stems_.end()) use = stems_.emplace(token.stem, StemUse{text.origin(at)}).first;
        use->second.most_indices = std::max(use->second.most_indices, token.count);
        use->second.largest_index = std::max(use->second.largest_index, token.indices[0]);
      }
      at = token.end;
    }
  }

  // The letters used, in alphabetical order; or W1, W2, … if one letter carries the message's number.
  void infer_messages() {
    const Names randoms(scheme_);
    std::size_t wants = 1;
    std::set<std::string> wanted_by_name;
    for (const DraftCase& entry : draft_.cases) {
      for (const auto& [number, query] : entry.queries) note_stems(query, randoms);
      const NameToken token = is_letter(entry.want[0]) ? scan_name(entry.want, 0) : NameToken();
      if (token.count == 0 && !token.stem.empty()) wanted_by_name.emplace(token.stem);
      wants = std::max(wants, token.count > 0 ? token.indices[0] : parse_count(entry.want.text()).value_or(1));
    }
    wants = std::min(wants, draft_.cases.size());  // a want past these is an error that comes later

    std::vector<std::string>& names = scheme_.message_names;
    const auto numbers_messages = [&](const auto& use) {
      return use.second.most_indices == 2 ||
             (stems_.size() == 1 && use.second.most_indices == 1 && lower_case(use.first) == "w" &&
              (wants > 1 || use.first == "W") && wanted_by_name.empty());
    };
    if (!stems_.empty() && std::ranges::all_of(stems_, numbers_messages)) {
      const auto& [stem, use] = *stems_.begin();
      if (use.largest_index > limits::messages)
        source_.fail(use.first, "a message's number is past the limit", "correct it");
      for (const MessageId message : MessageCount(std::max(wants, use.largest_index)))
        names.push_back(stem + std::to_string(message.number()));
    } else {
      std::set<std::string> letters = draft_.from_latex ? std::set<std::string>() : wanted_by_name;
      for (const auto& use : stems_) {
        if (!numbers_messages(use)) letters.insert(use.first);
      }
      names.assign(letters.begin(), letters.end());
      std::ranges::stable_sort(names, {}, [](const std::string& name) { return lower_case(name); });
      const auto alphabet = default_message_names(MessageCount(std::min<std::size_t>(wants, 26)));
      if (std::ranges::includes(alphabet, letters)) names = alphabet;
    }
    scheme_.messages = MessageCount(names.size());
  }

  void reject_ambiguous_names() const {
    const std::set<std::string_view> messages(scheme_.message_names.begin(), scheme_.message_names.end());
    const auto reject = [&](const std::string& name, std::string_view stem, const std::string& keyword) {
      source_.fail(place_of(keyword),
                   fmt::format("{} could also mean message {} or one of its symbols", in_quotes(name), in_quotes(stem)),
                   "choose another name");
    };
    for (const std::string& name : scheme_.message_names) {
      if (stem_of(name) != name && messages.contains(stem_of(name))) reject(name, stem_of(name), "messages");
    }
    for (const std::string& name : scheme_.random_names) {
      // With one symbol a message, h is the message and h1 can be the random element.
      if (messages.contains(name) || (scheme_.length.size() > 1 && messages.contains(stem_of(name))))
        reject(name, stem_of(name), "random");
    }
  }

  void settle_databases() {
    if (draft_.cases.size() > limits::cases) {
      source_.fail(draft_.cases.back().want.origin(),
                   fmt::format("more cases than the limit of {}", with_commas(limits::cases)), "use a smaller scheme");
    }
    const std::size_t most = declared("databases") ? scheme_.databases.size() : limits::databases;
    std::size_t count = std::max<std::size_t>(1, scheme_.databases.size());
    for (const DraftCase& entry : draft_.cases) {
      for (const auto& [number, place] : entry.labels) {
        if (number == 0) source_.fail(place, "there is no database 0", "number the databases from 1");
        if (number > most) {
          source_.fail(place, fmt::format("this number is past the last database, which is {}", most),
                       "correct it, or raise 'databases'");
        }
        count = std::max(count, number);
      }
    }
    scheme_.databases = DatabaseCount(count);
    for (const DraftCase& entry : draft_.cases) {
      for (const DatabaseId database : scheme_.databases) {
        if (entry.queries.contains(database.number())) continue;
        source_.fail(entry.want.origin(), fmt::format("this want has no query for DB{}", database.number()),
                     draft_.from_latex
                         ? "give every database a column or a row, with \\emptyset if it is asked nothing"
                         : fmt::format("add its rows, or 'DB{}: -' if it is asked nothing", database.number()));
      }
    }
  }

  [[nodiscard]] MessageId want_of(const DraftCase& entry, const Names& names) const {
    const Fragment& text = entry.want;
    if (const auto number = parse_count(text.text()); number && *number >= 1 && *number <= scheme_.messages.size()) {
      return MessageId(*number - 1);
    }
    if (is_letter(text[0])) {
      const NameToken token = scan_name(text, 0);
      const Meaning meaning = names.resolve(token);
      if (token.end == text.size() && meaning.message && !meaning.number) return *meaning.message;
      // W_k is the k-th message even where w is also a message's name.
      if (token.end == text.size() && token.stem == "W" && token.count == 1 &&
          token.indices[0] - 1 < scheme_.messages.size()) {
        return MessageId(token.indices[0] - 1);
      }
    }
    source_.fail(text.origin(), fmt::format("there is no message {}", in_quotes(text.text())),
                 fmt::format("the messages are {}: want one by name, or by a number from 1 to {}",
                             list_in_words(scheme_.message_names), scheme_.messages.size()));
  }

  void check_probabilities() const {
    std::vector<Rational> totals(scheme_.messages.size());
    std::vector<Offset> last(totals.size());
    for (const CaseId id : scheme_.case_ids()) {
      const DraftCase& entry = draft_.cases[id.index()];
      totals[scheme_.at(id).want.index()] += scheme_.at(id).probability;
      last[scheme_.at(id).want.index()] = (entry.probability.empty() ? entry.want : entry.probability).origin();
    }
    for (const MessageId message : scheme_.messages) {
      const std::string& name = scheme_.name(message);
      const Rational& total = totals[message.index()];
      if (total.is_zero()) {
        source_.fail(stems_.contains(name) ? stems_.at(name).first : place_of("messages"),
                     fmt::format("message {} is never wanted", in_quotes(name)),
                     draft_.from_latex
                         ? fmt::format("add the table for \\theta = {}", message.number())
                         : fmt::format("add a block 'want {}'; privacy compares the queries of all messages", name));
      }
      if (total == 1) continue;
      source_.fail(last[message.index()],
                   fmt::format("the probabilities for want {} sum to {}, not 1", name, total.brief()),
                   fmt::format("give each case its exact share, as in {}",
                               draft_.from_latex ? "a header 'Prob. 1/3'" : "'want " + name + " with 1/3'"));
    }
  }

  const Source& source_;
  const Draft& draft_;
  Declarations declarations_;
  Scheme scheme_;
  std::map<std::string, StemUse, std::less<>> stems_;
};

}  // namespace

Reading assemble(const Source& source, const Draft& draft, const Overrides& overrides) {
  return Assembler(source, draft).run(overrides);
}

}  // namespace pircheck
