#include "read/tex/meanings.hpp"

#include <set>

#include "base/words.hpp"

namespace pircheck::tex {

namespace {

void add_candidates(const Meaning& from, Meaning& to) {
  auto candidates = from.could_run;
  if (from.macro) candidates.push_back(from.macro);
  for (const auto& macro : candidates) {
    if (std::ranges::count(to.could_run, macro) == 0) to.could_run.push_back(macro);
  }
}

}  // namespace

bool Macro::same_as(const Macro& other) const {
  const auto alike = [](const Parameter& a, const Parameter& b) {
    return a.kind == b.kind && same_tokens(a.tokens, b.tokens);
  };
  return same_tokens(prefix, other.prefix) && std::ranges::equal(parameters, other.parameters, alike) &&
         same_tokens(body, other.body);
}

const Meaning* Meanings::find(std::string_view name) const {
  const auto found = meanings_.find(name);
  return found == meanings_.end() ? nullptr : &found->second;
}

void Meanings::define(std::string_view name, Meaning meaning, Extent extent) {
  if (extent == Extent::everywhere) {
    ++global_definitions_[name];
  } else if (!group_starts_.empty()) {
    const Meaning* earlier = find(name);
    saved_.push_back({name, earlier == nullptr ? std::nullopt : std::optional(*earlier), global_definitions_[name]});
  }
  meanings_[name] = std::move(meaning);
}

std::map<std::string_view, Meaning> Meanings::close_group() {
  std::map<std::string_view, Meaning> ended;
  for (; saved_.size() > group_starts_.back(); saved_.pop_back()) {
    Saved& saved = saved_.back();
    if (saved.global_definitions != global_definitions_[saved.name]) continue;
    ended.emplace(saved.name, std::move(meanings_[saved.name]));
    meanings_.erase(saved.name);
    if (saved.meaning) meanings_.emplace(saved.name, std::move(*saved.meaning));
  }
  group_starts_.pop_back();
  return ended;
}

void Meanings::taint(std::string_view name, const Trouble& trouble, Extent extent, const Meaning& candidate) {
  Meaning tainted{nullptr, {}, trouble};
  if (const Meaning* earlier = find(name)) add_candidates(*earlier, tainted);
  add_candidates(candidate, tainted);
  define(name, std::move(tainted), extent);
}

std::vector<std::span<const Token>> Meanings::reachable_texts(std::span<const Token> tokens) const {
  std::vector<std::span<const Token>> texts{tokens};
  std::set<std::string_view> seen;
  for (std::size_t next = 0; next < texts.size(); ++next) {
    for (const Token& token : std::span(texts[next])) {
      const Meaning* meaning = token.is_command() && seen.insert(token.name).second ? find(token.name) : nullptr;
      if (meaning == nullptr) continue;
      if (meaning->macro) texts.emplace_back(meaning->macro->body);
      for (const auto& macro : meaning->could_run) texts.emplace_back(macro->body);
    }
  }
  return texts;
}

bool Meanings::could_reach(std::span<const Token> tokens, std::string_view command) const {
  return std::ranges::any_of(reachable_texts(tokens), [&](std::span<const Token> text) {
    return std::ranges::any_of(text, [&](const Token& token) { return token.is(command); });
  });
}

void Meanings::taint_targets(std::span<const Token> tokens, const Trouble& trouble) {
  std::set<std::string_view> targets;
  bool unnamed = false;  // a target is an argument, or is put together
  for (const std::span<const Token> text : reachable_texts(tokens)) {
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (!text[at].is_command() || !may_define(text[at].name) || find(text[at].name) != nullptr) continue;
      std::size_t next = at + 1;
      while (next < text.size() && (text[next].is_blank() || text[next].is('{') || text[next].is('*'))) ++next;
      if (next == text.size()) continue;
      if (text[next].is_command()) targets.insert(text[next].name);
      // Packages put together the names of their own commands all the time.
      const bool internal = std::ranges::any_of(text, [](const Token& token) { return holds_any_of(token.name, "@"); });
      unnamed = unnamed || (!internal && (text[next].is('#') || text[next].is("csname")));
    }
  }
  targets.erase("csname");
  targets.erase("expandafter");
  if (unnamed) taint_all(trouble);
  for (const std::string_view name : targets) {
    if (find(name) != nullptr && !find(name)->is_opaque()) taint(name, trouble, Extent::everywhere);
  }
}

void Meanings::taint_all(const Trouble& trouble) {
  for (const auto& [name, meaning] : meanings_) {
    const auto sealed = sealed_.find(name);
    const bool own = sealed == sealed_.end() || sealed->second.macro != meaning.macro;
    if (own && !meaning.taint && meaning.could_run.empty()) taint(name, trouble, Extent::everywhere);
  }
}

bool may_define(std::string_view name) {
  const std::string lower = lower_case(name);
  if (lower.starts_with("if")) return false;
  const auto ends = [&](std::string_view part) { return lower.ends_with(part); };
  return std::ranges::any_of(split("def let command cmd macro pto copy", ' '), ends) ||
         is_one_of(lower, "read readline letcs aftergroup afterassignment");
}

}  // namespace pircheck::tex
