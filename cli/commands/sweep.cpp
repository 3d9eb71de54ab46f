#include "cli/commands/sweep.hpp"

#include "read/formula_file.hpp"
#include "report/builtin.hpp"

namespace pircheck::cli {

Sweep builtin_sweep(const SchemeFlags& flags, const VerifyOptions& options, Formats formats) {
  const Construction& construction = flags.construction();
  std::vector<Subject> unbuilt;
  for (const Size size : flags.sizes("'pircheck verify -N 2..3 -K 2..3' or 'pircheck verify scheme.pir'"))
    unbuilt.push_back(unbuilt_subject(construction, size, flags.reading.overrides));
  require_sensible(unbuilt[0], options);
  const SweepTable table(unbuilt, checks_for(unbuilt[0], options));
  return {unbuilt.size(), table.heading(),
          [&flags, &construction, unbuilt, table, formats](std::size_t index, const VerifyOptions& chosen) {
            Subject subject = unbuilt.at(index);
            build_subject(subject, construction, flags.reading.overrides, chosen.deadline);
            const Verification verification = verify(subject, chosen);
            Rendering rendering = render(subject, verification, formats);
            rendering.table_line = table.line(subject.scheme(), verification);
            return rendering;
          }};
}

Sweep formula_sweep(const std::vector<Path>& paths, const ReadOptions& reading, const Deadline& deadline,
                    Formats formats) {
  std::map<std::string, FormulaFile> files;
  std::vector<std::pair<std::string, Parameters>> sizes;
  for (const Path& path : paths) {
    const FormulaFile file(Source::from_file(path), reading, deadline);
    if (!files.emplace(file.name(), file).second) continue;
    for (const Parameters& parameters : file.combinations()) sizes.emplace_back(file.name(), parameters);
  }
  const ParameterTable table(sizes);
  return {
      sizes.size(), table.heading(), [files, sizes, table, formats](std::size_t index, const VerifyOptions& options) {
        const auto& [name, parameters] = sizes.at(index);
        const Subject subject{name + " " + spell(parameters), files.at(name).read(parameters, options.deadline), true};
        const Verification verification = verify(subject, options);
        Rendering rendering = render(subject, verification, formats);
        rendering.table_line = table.line(name, subject, verification);
        return rendering;
      }};
}

}  // namespace pircheck::cli
