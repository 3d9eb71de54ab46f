#include "scheme/read/draft/declarations.hpp"

#include <fmt/format.h>

#include <set>

#include "base/words.hpp"
#include "scheme/read/draft/names.hpp"
#include "scheme/read/draft/probability.hpp"

namespace pircheck {

namespace {

constexpr std::size_t newest_format = 1;

class DeclarationParser {
 public:
  explicit DeclarationParser(const Source& source) : source_(source) {}

  void parse(const Fragment& line) {
    std::string keyword = keyword_of(line);
    if (keyword.empty()) {
      source_.fail(line.origin(), fmt::format("unknown setting {}", in_quotes(line.text())),
                   "use databases, messages, length, field, randomize, order, collude, random, claim, others, "
                   "index-zero, message-index, let, labels or rows");
    }
    value_ = line.slice(line.skip(keyword.size(), " :="), line.text().find_last_not_of(" ,;") + 1);
    if (is_one_of(keyword, convention_keywords)) return result_.conventions.set(source_, keyword, value_);
    if (keyword == "randomise") keyword = "randomize";
    const auto [earlier, first] = result_.given.emplace(keyword, value_.origin());
    if (!first && keyword != "random") {
      source_.fail(line.origin(), fmt::format("'{}' was already given on {}", keyword, source_.where(earlier->second)),
                   "keep one of the two");
    }
    set(keyword, result_.settings);
  }

  Declarations take() { return std::move(result_); }

 private:
  void set(const std::string& keyword, Settings& settings) {
    if (keyword == "databases") settings.databases = DatabaseCount(count(keyword, limits::databases));
    if (keyword == "length") settings.length = Length(count(keyword, limits::symbols));
    if (keyword == "collude") settings.collude = GroupSize(count(keyword, limits::databases));
    if (keyword == "field") settings.field = field();
    if (keyword == "randomize")
      settings.randomize = is_first_of("none", "permute") ? Randomize::none : Randomize::permute;
    if (keyword == "order") settings.order = is_first_of("sorted", "written") ? Order::sorted : Order::written;
    if (keyword == "claim") settings.claim = claim();
    if (keyword == "random") add_names(settings.random_names, limits::randoms);
    if (keyword == "messages") {
      result_.messages_named = is_letter(value_[0]);
      if (result_.messages_named) {
        add_names(settings.message_names, limits::messages);
      } else {
        settings.message_names = default_message_names(MessageCount(count(keyword, limits::messages)));
      }
      settings.messages = MessageCount(settings.message_names.size());
    }
    if (keyword == "format" && count(keyword, SIZE_MAX) > newest_format) {
      fail("this file is in a newer format than this pircheck reads", "upgrade pircheck");
    }
  }

  [[noreturn]] void fail(std::string_view cause, std::string_view mend) const {
    source_.fail(value_.origin(), cause, mend);
  }

  [[nodiscard]] std::size_t count(std::string_view keyword, std::size_t limit) const {
    const std::size_t number = parse_count(value_.text()).value_or(SIZE_MAX);
    if (value_.empty() || value_.digits_at(0).size() != value_.size() || number == 0) {
      fail(fmt::format("'{}' needs a whole number, at least 1", keyword),
           fmt::format("write, for example, '{} 2'", keyword));
    }
    if (number > limit)
      fail(fmt::format("'{}' is past the limit of {}", keyword, with_commas(limit)), "use a smaller scheme");
    return number;
  }

  Field field() {
    if (lower_case(value_.text()).starts_with("gf(") && value_.text().ends_with(')'))
      value_ = value_.slice(3, value_.size() - 1);
    const std::size_t size = count("field", limits::field);
    if (!Field::admits(size)) {
      fail(fmt::format("the field's size must be a prime, and {} is not", size),
           "use a prime such as 2, 3, 5 or 7; write a symbol of GF(p^m) as m symbols of GF(p)");
    }
    return Field(size);
  }

  [[nodiscard]] bool is_first_of(std::string_view first, std::string_view second) const {
    const std::string word = lower_case(value_.text());
    if (word != first && word != second) {
      fail(fmt::format("unknown choice {}", in_quotes(value_.text())),
           fmt::format("write '{}' or '{}'", first, second));
    }
    return word == first;
  }

  [[nodiscard]] Claim claim() const {
    if (lower_case(value_.text()) == "capacity") return {Claim::Kind::capacity, 0};
    if (lower_case(value_.letters_at(0)) != "rate") fail("unknown claim", "write 'claim capacity' or 'claim rate 2/3'");
    const Fragment text = value_.slice(value_.skip(4, " :="));
    const auto rate = parse_number(text.text());
    if (!rate || rate->sign() <= 0) {
      source_.fail(text.origin(), fmt::format("{} is not a positive rate", in_quotes(text.text())),
                   "write a fraction such as 2/3 or a decimal such as 0.75");
    }
    return {Claim::Kind::rate, *rate};
  }

  void add_names(std::vector<std::string>& names, std::size_t limit) {
    std::size_t at = 0;
    do {
      const Offset place = value_.origin(at);
      const NameToken token = is_letter(value_[at]) ? scan_name(value_, at) : NameToken();
      if (token.stem.empty() || token.count > 1 || token.indices[0] == SIZE_MAX ||
          value_.skip(token.end, " ,;") + (token.end == value_.size() ? 1 : 0) == token.end) {
        source_.fail(place, "a name is expected here",
                     "list every name, each letters and then perhaps a number: u v, or h1 h2");
      }
      if (!declared_.insert(token.name()).second) {
        source_.fail(place, fmt::format("the name {} is used twice", in_quotes(token.name())), "rename one of them");
      }
      if (names.size() == limit)
        source_.fail(place, fmt::format("more than {} names", with_commas(limit)), "use a smaller scheme");
      names.push_back(token.name());
      at = value_.skip(token.end, " ,;");
    } while (at < value_.size());
  }

  const Source& source_;
  Declarations result_;
  Fragment value_;
  std::set<std::string> declared_;
};

}  // namespace

Declarations parse_declarations(const Source& source, const std::vector<Fragment>& lines) {
  DeclarationParser parser(source);
  for (const Fragment& line : lines) parser.parse(line);
  return parser.take();
}

std::string keyword_of(const Fragment& line) {
  const std::size_t first = line.letters_at(0).size();
  std::string word = lower_case(line.letters_at(0));
  const std::string compound = word + "-" + lower_case(line.letters_at(first + 1));
  if (is_one_of(compound, convention_keywords)) word = compound;
  return is_one_of(word, setting_keywords) || is_one_of(word, convention_keywords) ? word : "";
}

}  // namespace pircheck
