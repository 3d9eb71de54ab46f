// A pattern is a tree, and matching carries along one partial match for each place reached. So no text takes more than
// polynomial time.
#include "read/words/pattern.hpp"

#include <map>
#include <mutex>

#include "base/words.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck::words {

struct Pattern::Node {
  enum class Kind { literals, token_class, entry, sequence, choice, repeat, unless, capture };
  Kind kind;
  std::string_view name{};  // of the class or the capture
  std::set<std::string_view> literals{};
  std::vector<std::string_view> stems{};
  std::vector<Node> parts{};
  const Node* entry = nullptr;
  std::size_t least = 0;
  std::size_t most = 0;
};

namespace {

using Node = Pattern::Node;
using Kind = Node::Kind;

constexpr std::string_view token_classes = "letter word own integer decimal any glued end";  // as in Token::Kind
constexpr std::size_t most_repeats = 200;

class PatternParser {
 public:
  explicit PatternParser(std::string_view text) : text_(text) {}

  Node whole() {
    Node node = choices();
    ensure(at_ == text_.size(), "a pattern has a stray brace");
    return node;
  }

 private:
  [[nodiscard]] char peek() const { return at_ < text_.size() ? text_[at_] : '}'; }
  bool take(char c) { return at_ < text_.size() && peek() == c && ++at_ > 0; }
  std::string_view name() {
    const std::size_t first = at_;
    while (is_letter(peek()) || is_digit(peek()) || peek() == '_') ++at_;
    return text_.substr(first, at_ - first);
  }

  Node choices() {
    Node choice{Kind::choice};
    do {
      Node& sequence = choice.parts.emplace_back(Node{Kind::sequence});
      while (true) {
        while (take(' ')) continue;
        if (peek() == '}' || peek() == '|') break;
        sequence.parts.push_back(item());
      }
    } while (take('|'));
    return choice;
  }

  static Node around(Kind kind, Node inner, std::size_t least = 0, std::size_t most = 0) {
    Node node{kind, {}, {}, {}, {}, nullptr, least, most};
    node.parts.push_back(std::move(inner));
    return node;
  }

  Node item() {
    if (take('!')) return around(Kind::unless, item());
    const std::size_t start = at_;
    if (const std::string_view label = name(); label.size() > 1 && take(':')) {
      Node node = around(Kind::capture, item());
      node.name = label;
      return node;
    }
    at_ = start;
    Node choice{Kind::choice};
    Node literals{Kind::literals};
    do {
      atom(choice, literals);
    } while (take('|'));
    if (!literals.literals.empty() || !literals.stems.empty()) choice.parts.push_back(std::move(literals));
    Node node = choice.parts.size() == 1 ? Node(std::move(choice.parts[0])) : std::move(choice);
    if (take('?')) return around(Kind::repeat, std::move(node), 0, 1);
    if (take('*')) return around(Kind::repeat, std::move(node), 0, most_repeats);
    return take('+') ? around(Kind::repeat, std::move(node), 1, most_repeats) : node;
  }

  void atom(Node& choice, Node& literals) {
    if (take('{')) {
      choice.parts.push_back(choices());
      ensure(take('}'), "a pattern's brace is not closed");
    } else if (take('$')) {
      const std::string_view entry = name();
      choice.parts.push_back(is_one_of(entry, token_classes) ? Node{Kind::token_class, entry}
                                                             : Node{Kind::entry, {}, {}, {}, {}, compiled(entry)});
    } else if (peek() == '~' && at_ + 1 < text_.size() && is_digit(text_[at_ + 1])) {
      ++at_;
      choice.parts.push_back(around(Kind::repeat, {Kind::token_class, "any"}, 0, parse_count(name()).value()));
    } else if (const std::string_view word = name(); word.empty()) {
      take('\\');
      literals.literals.insert(text_.substr(at_++, 1));
    } else {
      take('~') ? literals.stems.push_back(word) : void(literals.literals.insert(word));
    }
  }

  // An entry may name itself, as brackets in arithmetic do.
  static const Node* compiled(std::string_view entry) {
    static std::recursive_mutex mutex;
    static std::map<std::string_view, Node> entries;
    const std::lock_guard lock(mutex);
    const auto [found, added] = entries.emplace(entry, Node{Kind::choice});
    ensure(!vocabulary_entry(entry).empty(), "a pattern names no entry of the vocabulary");
    if (added) found->second = PatternParser(vocabulary_entry(entry)).whole();
    return &found->second;
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

bool fits(const Node& node, const Token& token) {
  if (node.kind == Kind::token_class) {
    constexpr std::array<std::string_view, 6> kinds{"letter", "word", "own", "integer", "decimal", ""};
    return node.name == "any" || (node.name == "glued" && token.glued && token.kind != Token::Kind::sign) ||
           node.name == kinds.at(static_cast<std::size_t>(token.kind));
  }
  const auto starts = [&](std::string_view stem) { return token.text.starts_with(stem); };
  return token.kind != Token::Kind::own &&
         (node.literals.contains(token.text) || std::ranges::any_of(node.stems, starts));
}

using Matches = std::vector<Match>;

// The earlier of two ways to one place stands.
void merge(Matches& into, Matches more) {
  for (Match& match : more) {
    const auto ends_alike = [&](const Match& other) { return other.span.past == match.span.past; };
    if (std::ranges::none_of(into, ends_alike)) into.push_back(std::move(match));
  }
}

class Matcher {
 public:
  Matcher(const Tokens& tokens, TokenId past) : tokens_(tokens), past_(past) {}

  Matches advance(const Node& node, const Matches& from) {
    Matches reached;
    if (from.empty()) return reached;
    switch (node.kind) {
      case Kind::entry:
        if (depth_ == limits::nesting) break;
        ++depth_;
        reached = advance(*node.entry, from);
        --depth_;
        break;
      case Kind::sequence:
        for (const Node& part : node.parts) reached = advance(part, &part == node.parts.data() ? from : reached);
        return node.parts.empty() ? from : reached;
      case Kind::choice:
        for (const Node& part : node.parts) merge(reached, advance(part, from));
        break;
      case Kind::repeat:
        return repeated(node, from);
      default:
        for (const Match& match : from) merge(reached, step(node, match));
    }
    return reached;
  }

 private:
  Matches step(const Node& node, const Match& from) {
    const TokenId at = from.span.past;
    if (node.kind == Kind::unless) return advance(node.parts[0], {{from.span}}).empty() ? Matches{from} : Matches();
    if (node.kind == Kind::capture) {
      Matches reached = advance(node.parts[0], {from});
      for (Match& match : reached) {
        if (match.span.past > at) match.captures.push_back({node.name, {at, match.span.past}});
      }
      return reached;
    }
    if (at == past_) return node.name == "end" ? Matches{from} : Matches();
    return fits(node, tokens_[at]) ? Matches{{{from.span.first, at.next()}, from.captures}} : Matches();
  }

  Matches repeated(const Node& node, const Matches& from) {
    Matches reached = node.least == 0 ? from : Matches();
    Matches latest = advance(node.parts[0], from);
    for (std::size_t count = 1; !latest.empty(); ++count) {
      const std::size_t known = reached.size();
      merge(reached, std::move(latest));
      latest = count == node.most
                   ? Matches()
                   : advance(node.parts[0], {reached.begin() + static_cast<std::ptrdiff_t>(known), reached.end()});
    }
    return reached;
  }

  const Tokens& tokens_;
  TokenId past_;
  std::size_t depth_ = 0;
};

enum class Start { no, yes, empty };  // or it can match no token at all, and then what follows decides

Start start_of(const Node& node, const Token& token) {
  if (node.kind == Kind::literals || node.kind == Kind::token_class)
    return node.name == "glued" || fits(node, token) ? Start::yes : Start::no;
  if (node.kind == Kind::entry) return start_of(*node.entry, token);
  if (node.kind == Kind::unless) return Start::empty;
  bool may_be_empty = node.kind == Kind::sequence || (node.kind == Kind::repeat && node.least == 0);
  for (const Node& part : node.parts) {
    const Start start = start_of(part, token);
    if (start == Start::yes || (start == Start::no && node.kind == Kind::sequence)) return start;
    may_be_empty = may_be_empty || start == Start::empty;
  }
  return may_be_empty ? Start::empty : Start::no;
}

}  // namespace

std::vector<Span> Match::all(std::string_view name) const {
  std::vector<Span> spans;
  for (const Capture& capture : captures) {
    if (capture.name == name) spans.push_back(capture.span);
  }
  return spans;
}

std::optional<Span> Match::first(std::string_view name) const {
  const auto found = std::ranges::find(captures, name, &Capture::name);
  return found == captures.end() ? std::nullopt : std::optional(found->span);
}

Pattern::Pattern(const char* text) : root_(std::make_shared<const Node>(PatternParser(text).whole())) {}

std::vector<Match> Pattern::matches(const Tokens& tokens, Span within) const {
  Matches found = Matcher(tokens, within.past).advance(*root_, {{{within.first, within.first}}});
  std::erase_if(found, [](const Match& match) { return match.span.size() == 0; });
  std::ranges::sort(found, std::greater(), [](const Match& match) { return match.span.past; });
  return found;
}

std::optional<Match> Pattern::whole(const Tokens& tokens, Span span) const {
  std::vector<Match> found = matches(tokens, span);
  return !found.empty() && found[0].span.past == span.past ? std::optional(std::move(found[0])) : std::nullopt;
}

bool Pattern::occurs_in(const Tokens& tokens, Span span) const {
  for (const TokenId at : span) {
    if (may_start_with(tokens[at]) && !matches(tokens, {at, span.past}).empty()) return true;
  }
  return false;
}

bool Pattern::may_start_with(const Token& token) const { return start_of(*root_, token) == Start::yes; }

}  // namespace pircheck::words
