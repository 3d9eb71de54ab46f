#include "scheme/read/draft/reading.hpp"

#include <fmt/format.h>

#include "scheme/read/draft/declarations.hpp"

namespace pircheck {

void ReadOptions::set(const std::string& line) {
  const Source source("<setting>", line);
  const Fragment text = Fragment(source, 0, source.text().size()).trimmed();
  if (text.letters_at(0) == "pick") return picks.push_back(std::string(text.text().substr(text.skip(4))));
  const Declarations declared = parse_declarations(source, {text});
  const Settings& settings = declared.settings;
  conventions.override_with(declared.conventions);
  for (const auto& [keyword, place] : declared.given) {
    if (keyword == "field") {
      overrides.field = settings.field;
    } else if (keyword == "collude") {
      overrides.collude = settings.collude;
    } else if (keyword == "randomize") {
      overrides.randomize = settings.randomize;
    } else if (keyword == "order") {
      overrides.order = settings.order;
    } else {
      source.fail(0, fmt::format("'{}' is part of the scheme", keyword), "write it in the scheme's own text");
    }
  }
}

std::string Lines::str() const {
  return fmt::format("{}:{}{}", file, first, last > first ? "-" + std::to_string(last) : "");
}

}  // namespace pircheck
