#include "scheme/read/read_scheme.hpp"

#include "base/words.hpp"
#include "scheme/read/draft.hpp"

namespace pircheck {

namespace {

bool is_latex(const Source& source) {
  const std::string name = lower_case(source.name());
  if (name.ends_with(".tex") || name.ends_with(".pir")) return name.ends_with(".tex");
  const std::string_view text = source.text();
  const auto begin = text.find("\\begin");
  return begin != std::string_view::npos && !trim(text.substr(text.rfind('\n', begin) + 1)).starts_with('#');
}

}  // namespace

Reading read_scheme(const Source& source, const Overrides& overrides) {
  if (trim(source.text()).empty()) {
    source.fail(0, "the file is empty", "write a scheme in it; 'pircheck show -N 2 -K 2 --format pir' prints one");
  }
  return assemble(source, is_latex(source) ? draft_from_latex(source) : draft_from_pir(source), overrides);
}

}  // namespace pircheck
