#include "read/draft/reading.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/draft/declarations.hpp"

namespace pircheck {

void ReadOptions::set(const std::string& line) {
  constexpr std::string_view overriding_keywords =
      "field collude randomize order absent byzantine eavesdrop secure symmetric hide noise code allow";
  const Source source("<setting>", line);
  const Fragment text = Fragment(source, 0, source.text().size()).trimmed();
  if (text.letters_at(0) == "pick") return picks.push_back(std::string(text.text().substr(text.skip(4))));
  const Declarations declared = parse_declarations(source, {text});
  const Settings& settings = declared.settings;
  conventions.override_with(declared.conventions);
  if (declared.given.empty() && keyword_of(text) != "mds") return;
  const std::string keyword = keyword_of(text) == "randomise" ? "randomize" : keyword_of(text);
  if (!is_one_of(keyword, overriding_keywords) || (keyword == "code" && !declared.mds_dimension))
    source.fail(0, fmt::format("'{}' is part of the scheme", keyword), "write it in the scheme's own text");
  const auto take = [&](std::string_view name, auto& target, const auto& value) {
    if (keyword == name) target = value;
  };
  take("field", overrides.field, settings.field);
  take("collude", overrides.collude, settings.patterns.empty() ? std::optional(settings.collude) : std::nullopt);
  take("collude", overrides.patterns, settings.patterns.empty() ? std::nullopt : std::optional(settings.patterns));
  take("randomize", overrides.randomize, settings.randomize);
  take("order", overrides.order, settings.order);
  take("absent", overrides.absent, settings.absent);
  take("byzantine", overrides.byzantine, settings.byzantine);
  take("eavesdrop", overrides.eavesdrop, settings.eavesdrop);
  take("secure", overrides.secure, settings.secure);
  take("symmetric", overrides.symmetric, true);
  take("hide", overrides.hides_known, true);
  take("noise", overrides.noise_names, settings.noise_names);
  take("code", overrides.coded, declared.mds_dimension);
  overrides.allow.override_with(settings.allow);
}

std::string Lines::str() const {
  return fmt::format("{}:{}{}", file, first, last > first ? "-" + std::to_string(last) : "");
}

}  // namespace pircheck
