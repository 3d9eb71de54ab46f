// statement = sum (relation sum)+ | set ("/" | "->") set … | set "." set … | set ":" set
// sum = ["-"] product {("+" | "-") product};  product = power {["*" | "/"] power};  power = atom ["^" number]
// atom = number | "(" sum ")" | "H(" set ["|" set] ")" | "I(" set (";" set)+ ["|" set] ")"
#include "proofs/prover/read/problem.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/words.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck {

namespace {

using namespace kernel;

constexpr std::size_t most_arguments = 12;  // I(…) with n arguments has 2^n − 1 terms

class Parser {
 public:
  Parser(const Source& source, Fragment line, std::vector<std::string>& variables)
      : source_(source), line_(std::move(line)), variables_(variables) {}

  std::vector<Relation> statement() {
    const std::string_view text = line_.text();
    const bool compares = text.find_first_of("=(") != std::string_view::npos;
    std::vector<Relation> relations = compares || !is_letter(peek()) ? chain() : structure();
    if (peek() != '\0')
      fail(at_, "unexpected " + line_.describe(at_), "write one statement, such as 'H(X,Y) <= H(X) + H(Y)'");
    return relations;
  }

 private:
  char peek() { return line_[at_ = line_.skip(at_)]; }

  bool take(std::string_view token) {
    peek();
    if (!line_.text().substr(at_).starts_with(token)) return false;
    at_ += token.size();
    return true;
  }

  [[noreturn]] void fail(std::size_t at, std::string_view cause, std::string_view mend) const {
    source_.fail(line_.origin(at), cause, mend);
  }

  void expect(std::string_view token, std::string_view mend) {
    if (!take(token)) fail(at_, fmt::format("'{}' is expected, not {}", token, line_.describe(at_)), mend);
  }

  std::vector<Relation> chain() {
    std::vector<Relation> links;
    std::size_t start = at_;
    Form left = sum(0);
    do {
      const bool at_most = take("<=") || take("=<");
      const bool at_least = !at_most && (take(">=") || take("=>"));
      if (!at_most && !at_least && !take("==") && !take("=")) {
        fail(at_, fmt::format("'<=', '>=' or '=' is expected, not {}", line_.describe(at_)),
             peek() == '<' || peek() == '>' ? "strict inequalities cannot be proved here: add '='"
                                            : "compare two sums, as in 'I(X;Y) >= 0'");
      }
      const std::size_t next = at_;
      Form right = sum(0);
      Form difference = at_most ? right : left;
      add_form(difference, at_most ? left : right, -1);
      links.push_back({difference, !at_most && !at_least, std::string(trim(line_.text().substr(start, at_ - start)))});
      left = std::move(right);
      start = next;
    } while (peek() == '<' || peek() == '>' || peek() == '=');
    return links;
  }

  std::vector<Relation> structure() {
    std::vector<VariableSet> sets{set()};
    std::vector<Relation> relations;
    const auto relate = [&]() -> Form& {
      return relations.emplace_back(Relation{{}, true, std::string(line_.text())}).form;
    };
    if (take(":")) {
      const VariableSet given = set();
      add_entropy(relate(), sets[0], given, 1);
    } else if (peek() == '.') {
      while (take(".")) sets.push_back(set());
      Form& form = relate();
      VariableSet all;
      for (const VariableSet& part : sets) {
        add_entropy(form, part, {}, 1);
        all = all | part;
      }
      add_entropy(form, all, {}, -1);
    } else {
      while (take("/") || take("->")) sets.push_back(set());
      if (sets.size() < 3) {
        fail(at_, "this is not a statement",
             "write an inequality, a Markov chain X/Y/Z, independence X.Y, or a function X:Y,Z");
      }
      VariableSet past;
      for (std::size_t middle = 1; middle + 1 < sets.size(); ++middle) {
        past = past | sets[middle - 1];
        add_information(relate(), {1, past, sets[middle + 1], sets[middle]});
        relations.back().text =
            fmt::format("I({};{}|{}) = 0, from {}", spell(past, variables_), spell(sets[middle + 1], variables_),
                        spell(sets[middle], variables_), line_.text());
      }
    }
    return relations;
  }

  Form sum(std::size_t depth) {
    if (depth > limits::nesting)
      fail(at_ - 1, fmt::format("brackets nest deeper than the limit of {}", limits::nesting), "multiply some out");
    Form total;
    do {
      int sign = 1;
      for (; peek() == '+' || peek() == '-'; ++at_) sign = peek() == '-' ? -sign : sign;
      add_form(total, product(depth), sign);
    } while (peek() == '+' || peek() == '-');
    return total;
  }

  static std::optional<Rational> constant_of(const Form& form) {
    if (form.empty()) return 0;
    return form.rbegin()->first.empty() ? std::optional(form.begin()->second) : std::nullopt;
  }

  Form product(std::size_t depth) {
    Form value = power(depth);
    while (peek() == '*' || peek() == '/' || peek() == '(' || is_letter(peek())) {
      const bool divides = take("/");
      if (!divides) take("*");
      const std::size_t start = line_.skip(at_);
      Form other = power(depth);
      if (!divides && !constant_of(other)) std::swap(value, other);
      const auto factor = constant_of(other);
      if (!factor)
        fail(start, "entropies are multiplied or divided, but the claim must be linear", "put '+' or '-' between them");
      if (divides && factor->is_zero()) fail(start, "division by zero", "correct the fraction");
      Form scaled;
      add_form(scaled, value, divides ? 1 / *factor : *factor);
      value = std::move(scaled);
    }
    return value;
  }

  Form power(std::size_t depth) {
    Form base = atom(depth);
    if (!take("^")) return base;
    const std::size_t start = line_.skip(at_);
    const std::string_view digits = line_.digits_at(start);
    at_ = start + digits.size();
    const auto constant = constant_of(base);
    const auto exponent = parse_count(digits);
    if (!constant || !exponent || *exponent > limits::digits / constant->str().size()) {
      fail(start, "this power is not understood",
           fmt::format("raise only a number, to a whole power of at most {} digits in all", limits::digits));
    }
    base.clear();
    add_term(base, {}, constant->pow(*exponent));
    return base;
  }

  Form atom(std::size_t depth) {
    Form form;
    if (take("(")) {
      form = sum(depth + 1);
      expect(")", "close the bracket");
    } else if (is_digit(peek()) || peek() == '.') {
      add_term(form, {}, number());
    } else if (line_.letters_at(at_) == "H" || line_.letters_at(at_) == "I") {
      form = measure();
    } else {
      fail(at_,
           "H(...), I(...) or a number is expected, not " +
               (is_letter(peek()) ? in_quotes(line_.letters_at(at_)) : line_.describe(at_)),
           "write entropy as H(X,Y|Z) and mutual information as I(X;Y|Z)");
    }
    return form;
  }

  Rational number() {
    const std::size_t start = at_;
    at_ = line_.skip(at_, "0123456789.");
    if (line_[at_] == 'e' || line_[at_] == 'E') at_ = line_.skip(line_.skip(at_ + 1, "+-"), "0123456789");
    const std::string_view digits = line_.text().substr(start, at_ - start);
    const auto value = digits.size() <= limits::digits ? Rational::parse(digits) : std::nullopt;
    if (!value)
      fail(start, in_quotes(digits) + " is not a number",
           fmt::format("write 2, 0.25 or 1/3, with at most {} digits", limits::digits));
    return *value;
  }

  Form measure() {
    const bool information = line_[at_++] == 'I';
    expect("(", "write H(X) or I(X;Y)");
    std::vector<VariableSet> arguments{set()};
    while (information && (take(";") || take(":"))) {
      if (arguments.size() == most_arguments)
        fail(at_, fmt::format("I(...) has more than {} arguments", most_arguments), "use fewer");
      arguments.push_back(set());
    }
    if (information && arguments.size() == 1) expect(";", "mutual information needs two sides, as in I(X;Y)");
    const VariableSet given = take("|") ? set() : VariableSet();
    expect(")", "separate variables with commas, as in H(X,Y|Z) or I(X,Y;Z|W)");
    // Inclusion–exclusion; for one argument it is the entropy itself.
    Form form;
    for (std::size_t chosen = 1; chosen < std::size_t{1} << arguments.size(); ++chosen) {
      VariableSet joint;
      int sign = -1;
      for (std::size_t argument = 0; argument < arguments.size(); ++argument) {
        if ((chosen >> argument & 1U) == 0) continue;
        joint = joint | arguments[argument];
        sign = -sign;
      }
      add_entropy(form, joint, given, sign);
    }
    return form;
  }

  VariableSet set() {
    VariableSet members{variable()};
    while (take(",")) members = members | VariableSet{variable()};
    return members;
  }

  Variable variable() {
    if (!is_letter(peek()))
      fail(at_, "a variable is expected, not " + line_.describe(at_),
           "name it with a letter, then letters, digits or '_'");
    const std::size_t start = at_;
    while (is_letter(line_[at_]) || is_digit(line_[at_]) || line_[at_] == '_' || line_[at_] == '\'') ++at_;
    const std::string_view name = line_.text().substr(start, at_ - start);
    const auto known = static_cast<Variable>(std::ranges::find(variables_, name) - variables_.begin());
    if (known < variables_.size()) return known;
    if (known == limits::entropy_variables) {
      fail(start,
           fmt::format("{} is variable number {}, and the limit is {}", in_quotes(name), known + 1,
                       limits::entropy_variables),
           "give one name to variables that always stand together, or split the proof");
    }
    variables_.emplace_back(name);
    return known;
  }

  const Source& source_;
  Fragment line_;
  std::vector<std::string>& variables_;
  std::size_t at_ = 0;
};

}  // namespace

Problem parse_problem(const std::vector<Source>& sources) {
  Problem problem;
  for (const Source& source : sources) {
    Offset first = 0;
    for (const std::string_view text : split(source.text(), '\n')) {
      const Fragment line = Fragment(source, first, first + std::min(text.find('#'), text.size())).trimmed();
      first += text.size() + 1;
      if (line.empty()) continue;
      std::vector<Relation>& list = problem.claims.empty() ? problem.claims : problem.constraints;
      for (Relation& relation : Parser(source, line, problem.variables).statement())
        list.push_back(std::move(relation));
    }
    if (problem.claims.empty()) source.fail(0, "there is no claim", "write one, such as 'I(X;Y) <= H(X)'");
  }
  ensure(!problem.claims.empty(), "a problem has no source");
  return problem;
}

}  // namespace pircheck
