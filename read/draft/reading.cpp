#include "read/draft/reading.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/draft/declarations.hpp"

namespace pircheck {

void ReadOptions::set(const std::string& line) {
  const Source source("<setting>", line);
  const Fragment text = Fragment(source, 0, source.text().size()).trimmed();
  if (text.letters_at(0) == "pick") return picks.push_back(std::string(text.text().substr(text.skip(4))));
  const Declarations declared = parse_declarations(source, {text});
  conventions.override_with(declared.conventions);
  const SettingRule* rule = find_setting(keyword_of(text));
  if (rule == nullptr) return;
  if (rule->help.empty() || (rule->is(SpecialSetting::code) && !declared.mds_dimension))
    source.fail(0, fmt::format("'{}' is part of the scheme", rule->keyword), "write it in the scheme's own text");
  overrides.take(*rule, declared.settings);
  if (declared.mds_dimension) overrides.coded = declared.mds_dimension;
}

std::string Lines::str() const {
  return fmt::format("{}:{}{}", file, first, last > first ? "-" + std::to_string(last) : "");
}

}  // namespace pircheck
