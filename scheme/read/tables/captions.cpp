#include "scheme/read/tables/captions.hpp"

#include "scheme/read/tables/vocabulary.hpp"

namespace pircheck::tables {

namespace {

using Of = Statement::Of;

// Words, numbers and single signs. Braces, subscript marks and hyphens only separate them.
class Tokens {
 public:
  explicit Tokens(const Fragment& text) {
    for (std::size_t at = text.skip(0, gaps); at < text.size();) {
      std::string_view token = is_digit(text[at]) ? text.digits_at(at) : text.letters_at(at);
      if (token.empty()) token = text.text().substr(at, 1);
      tokens_.push_back({token, lower_case(token), text.origin(at)});
      at = text.skip(at + token.size(), gaps);
    }
  }

  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  // Empty outside the text.
  std::string_view operator[](std::size_t at) const { return at < size() ? tokens_[at].text : ""; }
  [[nodiscard]] std::string_view word(std::size_t at) const {
    return at < size() ? tokens_[at].word : std::string_view();
  }
  [[nodiscard]] Offset place(std::size_t at) const { return tokens_[at].place; }
  [[nodiscard]] bool has(std::string_view list) const {
    return std::ranges::any_of(tokens_, [&](const Token& token) { return is_one_of(token.word, list); });
  }
  // A whole number that is not the start of a fraction.
  [[nodiscard]] std::optional<std::size_t> number(std::size_t at) const {
    const bool goes_on = is_one_of((*this)[at + 1], "/ .") && parse_count((*this)[at + 2]);
    auto value = goes_on ? std::nullopt : words::cardinal(word(at));
    if (!value || (*this)[at + 1] != "^") return value;
    const auto exponent = parse_count((*this)[at + 2]);
    if (!exponent) return std::nullopt;
    std::size_t power = 1;
    for (std::size_t step = 0; step < std::min<std::size_t>(*exponent, 64) && power < UINT32_MAX; ++step)
      power *= std::min<std::size_t>(*value, UINT32_MAX);
    return power;
  }

 private:
  static constexpr std::string_view gaps = " \n{}_-";
  struct Token {
    std::string_view text;
    std::string word;
    Offset place;
  };
  std::vector<Token> tokens_;
};

constexpr std::string_view collusion_words = "collude colludes colluding collusion collusions cooperating";

class StatementReader {
 public:
  explicit StatementReader(const Fragment& text) : tokens_(text), speaks_of_collusion_(tokens_.has(collusion_words)) {}

  std::vector<Statement> read() {
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (tokens_[at] == "=") equation(at);
      if (const auto number = tokens_.number(at); number && tokens_[at - 1] != "=") quantity(at, *number);
      field(at);
      if (is_one_of(tokens_.word(at), collusion_words)) collusion(at);
      if (const auto subject = further_setting(at); subject && !is_denied(at))
        found_.push_back({*subject, {}, tokens_.place(at)});
    }
    // K and M each stand for the number of messages in some papers, and for something else in others.
    if (!message_counts_.empty()) found_.push_back({Of::messages, message_counts_, messages_place_});
    const auto counts_colluders = [](const Statement& statement) { return statement.subject == Of::collude; };
    if (vague_ && std::ranges::none_of(found_, counts_colluders)) found_.push_back({Of::collude, {}, *vague_});
    return std::move(found_);
  }

 private:
  void add(Of subject, std::size_t value, std::size_t at) {
    if (subject != Of::messages) return found_.push_back({subject, {value}, tokens_.place(at)});
    message_counts_.push_back(value);
    messages_place_ = tokens_.place(at);
  }

  void parameter(std::size_t name, std::optional<std::size_t> value) {
    const std::string_view letter = tokens_[name];
    if (!value) return;
    if (letter == "N") add(Of::databases, *value, name);
    if (letter == "K" || letter == "M") add(Of::messages, *value, name);
    if (letter == "L") add(Of::length, *value, name);
    if (letter == "T" || (letter == "t" && speaks_of_collusion_)) add(Of::collude, *value, name);
    if (letter == "q" && *value > 1) add(Of::field, *value, name);
  }

  // "N = 2", "N = K = 2" and "(N, K) = (2, 3)"
  void equation(std::size_t sign) {
    if (tokens_[sign - 1] == ")" && tokens_[sign + 1] == "(") {
      std::size_t open = sign - 3;
      while (tokens_[open] == "," || tokens_[open] == ";") open -= 2;
      for (std::size_t step = 1; tokens_[open] == "(" && open + step < sign - 1; step += 2)
        parameter(open + step, tokens_.number(sign + 1 + step));
    } else if (const auto value = tokens_.number(sign + 1)) {
      for (std::size_t name = sign - 1;
           tokens_[name + 1] == "=" && !tokens_[name].empty() && !is_digit(tokens_[name][0]); name -= 2) {
        if (!is_one_of(tokens_[name - 1], "^ /")) parameter(name, value);
      }
    }
  }

  // "three databases", "2 files", "2-colluding", "any two servers may collude"
  void quantity(std::size_t at, std::size_t number) {
    std::size_t noun = at + 1;
    const bool some = is_one_of(tokens_.word(at - 1), "any to most each every other of");
    if (is_one_of(tokens_.word(noun), "colluding collusion private cooperating")) return add(Of::collude, number, at);
    while (noun < at + 5 && is_one_of(tokens_.word(noun), "non noncolluding replicated of the out")) ++noun;
    if (tokens_.number(noun) && noun > at + 1) ++noun;
    const std::string_view word = tokens_.word(noun);
    if (is_one_of(word, words::messages) && !some) add(Of::messages, number, at);
    if (!is_one_of(word, words::database) && !is_one_of(word, words::machine)) return;
    std::size_t verb = noun + 1;
    while (is_one_of(tokens_.word(verb), "may can that which who might are")) ++verb;
    if (is_one_of(tokens_.word(verb), "collude colluding colludes")) return add(Of::collude, number, at);
    if (!some && noun == at + 1 && word.ends_with('s')) add(Of::databases, number, at);
  }

  void field(std::size_t at) {
    const std::string_view before = tokens_.word(at - 1);
    const bool introduced = before == "over" || before == "field";
    const bool is_key = before == "in" && is_one_of(tokens_[at - 2], "F f");
    const bool named = (tokens_[at] == "GF" && !is_key) || (is_one_of(tokens_[at], "F Z") && introduced) ||
                       is_one_of(tokens_.word(at), "mod modulo");
    const auto size = named ? tokens_.number(at + (tokens_[at + 1] == "(" ? 2 : 1)) : std::nullopt;
    if (size) add(Of::field, *size, at);
    if (tokens_.word(at) != "field") return;
    if (const auto base = index_in(before, "binary ternary")) add(Of::field, *base + 2, at);
    const std::size_t value = at + (is_one_of(tokens_.word(at + 1), "of with") ? 2 : 1);
    const auto stated = tokens_.number(value + (is_one_of(tokens_.word(value), "size order") ? 1 : 0));
    if (stated) add(Of::field, *stated, at);
  }

  [[nodiscard]] bool is_denied(std::size_t at) const {
    constexpr std::string_view denials = "non no not without never cannot";
    return is_one_of(tokens_.word(at - 1), denials) || is_one_of(tokens_.word(at - 2), denials);
  }

  // "Symmetric", "secure" and "coded" have everyday senses too, so they count only beside certain words.
  [[nodiscard]] std::optional<Of> further_setting(std::size_t at) const {
    const std::string_view word = tokens_.word(at);
    const auto precedes = [&](std::string_view first, std::string_view second) {
      return is_one_of(word, first) && is_one_of(tokens_.word(at + 1), second);
    };
    if (is_one_of(word, "spir stpir tspir") || precedes("symmetric symmetrically", "pir tpir private") ||
        precedes("database server data", "privacy"))
      return Of::symmetric;
    if (is_one_of(word, "robust rpir unresponsive nonresponsive straggler stragglers straggling") ||
        precedes("non not to", "respond responsive responding"))
      return Of::absent;
    if (is_one_of(word, "byzantine bpir adversarial malicious")) return Of::byzantine;
    if (is_one_of(word, "eavesdropper eavesdroppers eavesdropping wiretap wiretapper wiretapped")) return Of::eavesdrop;
    if (word == "xstpir" || precedes("x", "secure") || precedes("secure", "storage") ||
        (tokens_.number(at) > 0U && tokens_.word(at + 1) == "secure"))
      return Of::secure;
    if (precedes("coded mds", "storage databases servers nodes pir") || precedes("storage", "code")) return Of::code;
    return std::nullopt;
  }

  void collusion(std::size_t at) {
    if (is_denied(at)) return;
    const auto size = is_one_of(tokens_.word(at + 1), "of among between size") ? tokens_.number(at + 2) : std::nullopt;
    if (size) add(Of::collude, *size, at);
    vague_ = tokens_.place(at);
  }

  Tokens tokens_;
  bool speaks_of_collusion_;
  std::vector<Statement> found_;
  std::vector<std::size_t> message_counts_;
  Offset messages_place_ = 0;
  std::optional<Offset> vague_;
};

}  // namespace

std::vector<Statement> statements_in(const Fragment& text) { return StatementReader(text).read(); }

bool hints_at_choice(const Fragment& text) {
  const Tokens tokens(text);
  return tokens.has("equiprobable equiprobably likely") ||
         (tokens.has("row rows column columns line lines") &&
          tokens.has("random randomly uniformly probability chosen chooses choose picks picked pick selects selected "
                     "drawn realization realisation outcome"));
}

bool hints_at_bias(const Fragment& text) {
  const Tokens tokens(text);
  return tokens.has("biased unfair nonuniform unequal weighted bernoulli") ||
         (tokens.has("non") && tokens.has("uniform uniformly"));
}

bool describes_storage(const Fragment& text) {
  const Tokens tokens(text);
  return tokens.has(words::storage) && !tokens.has(words::query) && !tokens.has(words::answer) &&
         !tokens.has(words::download) && !tokens.has(words::want);
}

bool sets_parameters(const Fragment& text) {
  const Tokens tokens(text);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at] == "n" && tokens[at + 1] == "=") return true;
  }
  return tokens.has("mds code coded dimension");
}

bool lists_all_messages(const Fragment& text) {
  const Tokens tokens(text);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (is_one_of(tokens.word(at), words::messages) &&
        (tokens.number(at - 1) || is_one_of(tokens.word(at - 1), "with storing")))
      return true;
  }
  return false;
}

}  // namespace pircheck::tables
