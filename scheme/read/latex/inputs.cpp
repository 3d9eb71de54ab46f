#include "scheme/read/latex/inputs.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "base/words.hpp"

namespace pircheck::latex {

std::optional<std::string> input_name(std::string_view command, Cursor& cursor) {
  const bool has_folder = is_one_of(command, "import subimport inputfrom subinputfrom includefrom subincludefrom");
  if (!has_folder && !is_one_of(command, "input include subfile includestandalone InputIfFileExists"))
    return std::nullopt;
  cursor.take('*');
  cursor.option();
  std::filesystem::path path(has_folder ? trim(cursor.argument().text()) : "");
  Fragment name;
  if (const auto group = cursor.option('{', '}')) {
    name = *group;
  } else {
    while (cursor.peek() == ' ') cursor.advance();
    cursor.copy_until(" \n\\}", name);
  }
  // As it is written: a file's name need not be ASCII.
  const std::string_view text = cursor.source().text();
  const std::string_view written =
      text.substr(name.origin(), name.origin(name.size()) - std::min(name.origin(), name.origin(name.size())));
  const bool ascii = std::ranges::all_of(written, [](char c) { return static_cast<unsigned char>(c) < 128; });
  return path / without(trim(ascii || holds_any_of(written, "\\{}\n") ? name.text() : written), "\"");
}

Passage include_input(Source& source, const std::string& name, Offset place) {
  namespace fs = std::filesystem;
  if (!source.may_include())
    source.fail(place, "other files are read only from a file", "paste the tables into this text");
  std::error_code ignored;
  for (const std::string& neighbour : {source.name(), source.file_of(place)}) {
    for (const char* ending : {".tex", ""}) {
      const fs::path path = fs::path(neighbour).parent_path() / (name + ending);
      if (!fs::is_regular_file(path, ignored)) continue;
      for (const Offset step : source.route_to(place)) {
        if (fs::equivalent(source.file_of(step), path, ignored))
          source.fail(place, fmt::format("{} inputs itself", in_quotes(name)), "remove this \\input");
      }
      return source.include(path.lexically_normal(), read_bytes(fs::absolute(path, ignored)), place);
    }
  }
  source.fail(place, fmt::format("the file {} is not found, and it might hold a scheme", in_quotes(name)),
              "put it beside the manuscript, or choose the schemes to check with --pick");
}

}  // namespace pircheck::latex
