#include "cli/io/output_checks.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <set>

#include "base/errors.hpp"
#include "base/text/encoding.hpp"
#include "base/words.hpp"
#include "cli/io/output_file.hpp"

namespace pircheck::cli {

namespace {

// By its look alone, since a draft with a syntax error is worth as much as one without.
bool holds_scheme_or_problem(const std::string& path) {
  std::string bytes(std::size_t{1} << 20, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  const std::string text = lower_case(trim(decode_text(std::move(bytes))));
  for (const char* ours : {"<?xml", "<!doctype", "<svg", "<html", "{\"", "{\n", "pircheck checkpoint"}) {
    if (text.starts_with(ours)) return false;
  }
  for (const char* sign : {"want", "\\begin", "db1", "db 1", "database", "server", "h(", "i("}) {
    if (text.find(sign) != std::string::npos) return true;
  }
  return false;
}

void refuse_scheme_or_problem(const std::string& path) {
  const std::filesystem::path target = resolved_path(path);
  std::error_code ignored;
  const bool exists = std::filesystem::is_regular_file(target, ignored);
  const auto ends_in = [&](std::string_view endings) {
    return is_one_of(lower_case(target.extension().string()), endings);
  };
  if (!ends_in(".pir .tex .ineq .pd") && !(exists && (ends_in(".md .csv .tsv") || holds_scheme_or_problem(path))))
    return;
  throw InputError(
      fmt::format("{} {}; give the flag before it a name of its own, such as report.html or proof.json",
                  exists ? "this would replace a scheme or problem file," : "only a scheme or problem is named like",
                  printable(path)));
}

}  // namespace

void check_outputs(const Paths& paths) {
  std::set<std::filesystem::path> taken;
  for (const std::string& input : paths.inputs) taken.insert(resolved_path(input == "-" ? "/dev/stdin" : input));
  for (const std::string& output : paths.outputs) {
    if (output.empty()) continue;
    const std::filesystem::path target = resolved_path(output == "-" ? "/dev/stdout" : output);
    std::error_code ignored;
    const bool clashes = is_stream(output) ? std::filesystem::is_regular_file(target, ignored) && taken.contains(target)
                                           : !taken.insert(target).second;
    if (clashes) {
      throw InputError(
          fmt::format("writing {} would replace another file of this command; choose another name", printable(output)));
    }
    const OutputFile trial(output);
  }
}

void check_reports(const Paths& paths) {
  check_outputs(paths);
  for (const std::string& output : paths.outputs) {
    if (!output.empty() && !is_stream(output)) refuse_scheme_or_problem(output);
  }
}

}  // namespace pircheck::cli
