#include "read/draft/ranges.hpp"

#include <algorithm>

#include "base/words.hpp"

namespace pircheck {

namespace {

// A row or a term, cut into its indices and the text around them.
struct Pattern {
  struct Index {
    std::size_t first;
    std::size_t last;  // beyond `first` in a range
  };
  std::vector<std::string> texts{""};  // one more than the indices
  std::vector<Index> indices;
  bool has_range = false;

  [[nodiscard]] std::vector<std::string> shape() const {
    return spell_each(texts, [](const std::string& text) { return without(text, " \n{}_"); });
  }
};

// The end of ":", "..", or ",...," at `at`.
std::optional<std::size_t> past_range_sign(const Fragment& text, std::size_t at) {
  const std::size_t past = text.skip(at, " :.,");
  const std::string sign = without(text.text().substr(at, past - at), " ");
  return is_one_of(sign, ": .. ... ,...,") && is_digit(text[past]) ? std::optional(past) : std::nullopt;
}

// A number is an index if it follows a name directly or stands in a bracket that does.
Pattern pattern_of(const Fragment& text) {
  Pattern pattern;
  bool in_name = false;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view digits = in_name ? text.digits_at(at) : "";
    if (digits.empty()) {
      in_name = is_letter(text[at]) || (in_name && !holds_any_of(text.text().substr(at, 1), "+-*/"));
      pattern.texts.back() += text[at++];
      continue;
    }
    const std::size_t first = parse_count(digits).value_or(SIZE_MAX);
    Pattern::Index& index = pattern.indices.emplace_back(Pattern::Index{first, first});
    at += digits.size();
    if (const auto past = past_range_sign(text, at)) {
      index.last = parse_count(text.digits_at(*past)).value_or(SIZE_MAX);
      at = *past + text.digits_at(*past).size();
      pattern.has_range = true;
    }
    pattern.texts.emplace_back();
  }
  return pattern;
}

// The parts between those `separators` that stand outside all brackets, each followed by its separator.
std::vector<Fragment> cut_at(const Fragment& text, std::string_view separators) {
  std::vector<Fragment> parts;
  std::size_t first = 0;
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view here = text.text().substr(at, 1);
    if (holds_any_of(here, "([{")) ++depth;
    if (holds_any_of(here, ")]}") && depth > 0) --depth;
    if (depth > 0 || !holds_any_of(here, separators)) continue;
    parts.push_back(text.slice(first, at).trimmed());
    parts.push_back(text.slice(at, at + 1));
    first = at + 1;
  }
  parts.push_back(text.slice(first).trimmed());
  return parts;
}

bool is_dots(const Fragment& text) { return text.size() > 1 && consists_of(text.text(), ". "); }

class RangeWriter {
 public:
  RangeWriter(const Source& source, std::size_t& budget) : source_(source), budget_(budget) {}

  Fragment rows(const Fragment& query) {
    std::vector<Fragment> parts = cut_at(query, ",;\n");
    fill_in_dots(parts);
    Fragment out(query.origin());
    for (std::size_t at = 0; at < parts.size(); ++at) {
      const bool plain = !may_hold_range(parts[at].text());
      if (!plain && is_continued(parts, at)) refuse(parts[at], "a sum with a range runs over a line end");
      out.append(plain ? parts[at] : row(parts[at]));
    }
    return out;
  }

 private:
  [[noreturn]] void refuse(const Fragment& text, std::string_view why) const {
    source_.fail(text.origin(), "a symbol is expected, or a range with one meaning: " + std::string(why),
                 "write the terms out, or as in 'a_1, ..., a_4' and 'a_{5:6} + b_{3:4}'");
  }

  static bool is_continued(const std::vector<Fragment>& parts, std::size_t at) {
    const auto joined = [&](std::size_t second) {
      return parts[second - 1][0] == '\n' &&
             (parts[second][0] == '+' || holds_any_of(last_of(parts[second - 2]), "+-*"));
    };
    return (at >= 2 && joined(at)) || (at + 2 < parts.size() && joined(at + 2));
  }

  static std::string_view last_of(const Fragment& text) {
    return text.text().substr(text.empty() ? 0 : text.size() - 1);
  }

  Fragment row(const Fragment& text) {
    std::vector<Fragment> terms = cut_at(text, "+");
    const bool summed = std::ranges::any_of(terms, is_dots);
    fill_in_dots(terms);
    Fragment sum(text.origin());
    for (const Fragment& term : terms) sum.append(term);
    const Pattern pattern = pattern_of(sum);
    if (!pattern.has_range) return sum;
    if (summed) refuse(text, "this row has both dots and a range");
    // In a sum of ranges every term must move, or "a_{1:2}+b_1" could be one row or two.
    for (std::size_t at = 0; at < terms.size(); at += 2) {
      for (const Fragment& term : cut_at(terms[at], "-")) {
        if (std::ranges::any_of(term.text(), is_letter) && !pattern_of(term).has_range)
          refuse(term, "this term is added to a range, but is not one");
      }
    }
    return written_out(pattern, text, 0, 0, ",");
  }

  // `parts` are items with separators between them. Replaces each "..." with the items that it stands for.
  void fill_in_dots(std::vector<Fragment>& parts) {
    const auto neighbour = [&](std::size_t at, bool after) {
      do {
        at = after ? at + 2 : at - 2;
      } while (at < parts.size() && parts[at].empty());
      return at;
    };
    for (std::size_t at = 0; at < parts.size(); at += 2) {
      if (!is_dots(parts[at])) continue;
      const std::size_t before = neighbour(at, false);
      const std::size_t after = neighbour(at, true);
      if (before >= parts.size() || after >= parts.size())
        refuse(parts[at], "these dots have no first or no last item");
      const std::size_t earlier = neighbour(before, false);
      const Pattern pattern = span_of(parts[before], parts[after], parts[at]);
      if (earlier < parts.size()) refuse_other_step(pattern, pattern_of(parts[earlier]), parts[at]);
      const bool in_sum = parts[at - 1][0] == '+';
      parts[at] = written_out(pattern, parts[at], 1, 1, in_sum ? "+" : ",");
    }
  }

  [[nodiscard]] Pattern span_of(const Fragment& first, const Fragment& last, const Fragment& dots) const {
    Pattern pattern = pattern_of(first);
    const Pattern end = pattern_of(last);
    if (pattern.has_range || end.has_range || pattern.shape() != end.shape())
      refuse(dots, "the items around these dots differ in more than their indices");
    for (std::size_t at = 0; at < pattern.indices.size(); ++at) pattern.indices[at].last = end.indices[at].first;
    return pattern;
  }

  // "a_1, a_3, ..., a_9" may count in twos.
  void refuse_other_step(const Pattern& pattern, const Pattern& earlier, const Fragment& dots) const {
    if (earlier.shape() != pattern.shape()) return;
    for (std::size_t at = 0; at < pattern.indices.size(); ++at) {
      const auto [first, last] = pattern.indices[at];
      if (last <= first || earlier.indices[at].first + 1 >= first) continue;
      if ((last - first) % (first - earlier.indices[at].first) == 0)
        refuse(dots, "these dots could count in ones or in larger steps");
    }
  }

  // All that move do so together, one step at a time. Leaves out so many items at the front and at the back.
  Fragment written_out(const Pattern& pattern, const Fragment& text, std::size_t front, std::size_t back,
                       std::string_view separator) {
    std::size_t steps = 0;
    for (const auto [first, last] : pattern.indices) {
      if (last < first) refuse(text, "this range runs backwards");
      if (last > first && steps > 0 && last - first != steps) refuse(text, "these ranges differ in length");
      steps = std::max(steps, last - first);
    }
    if (steps < front) refuse(text, "the items around these dots are the same");
    std::string out;
    for (std::size_t step = front; step <= steps - back; ++step) {
      if (!out.empty()) out += separator;
      for (std::size_t at = 0; at < pattern.indices.size(); ++at) {
        const auto [first, last] = pattern.indices[at];
        out += pattern.texts[at] + std::to_string(last > first ? first + step : first);
      }
      out += pattern.texts.back();
      if (out.size() > budget_)
        source_.fail(text.origin(), "the ranges stand for too many terms", "use a smaller scheme");
    }
    budget_ -= out.size();
    return {out, text.origin()};
  }

  const Source& source_;
  std::size_t& budget_;
};

}  // namespace

Fragment with_ranges_written_out(const Source& source, const Fragment& query, std::size_t& budget) {
  return RangeWriter(source, budget).rows(query);
}

}  // namespace pircheck
