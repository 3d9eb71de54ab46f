// libFuzzer target for the readers: any bytes are refused with an InputError, or give well-formed schemes that
// every writer's text reads back as, or a problem.
#include <sstream>

#include "proofs/prover/read/read_problem.hpp"
#include "read/formula_file.hpp"
#include "read/read_problem.hpp"
#include "read/read_scheme.hpp"
#include "scheme/write/write_scheme.hpp"

namespace pircheck {

namespace {

std::string written(const Scheme& scheme, SchemeFormat format) {
  std::string text;
  write_scheme(scheme, format, {}, [&](std::string_view piece) { text += piece; });
  return text;
}

// Without the comments, which say what the elements of arrays were renamed from.
std::string statements(const Scheme& scheme) {
  std::istringstream lines(written(scheme, SchemeFormat::pir));
  std::string text;
  for (std::string line; std::getline(lines, line);) text += line.starts_with('#') ? "" : line + "\n";
  return text;
}

void require_round_trip(const Scheme& scheme) {
  ensure_well_formed(scheme, Wants::some);
  for (const SchemeFormat format : {SchemeFormat::text, SchemeFormat::pir, SchemeFormat::latex}) {
    const Scheme again = read_scheme(Source("again", written(scheme, format))).scheme;
    ensure(statements(again) == statements(scheme), "a scheme does not read back");
  }
}

void try_reader(const char* name, const std::string& bytes) {
  constexpr std::size_t most_terms = 20'000;  // short formulas can make many
  Manuscript manuscript;
  try {
    manuscript = read_manuscript(Source(name, bytes), {}, Deadline(0.2));
  } catch (const InputError&) {
    return;
  }
  for (const Reading& reading : manuscript.schemes) {
    if (reading.formulas) reading.formulas->typeset();
    if (!reading.scheme.cases.empty() && reading.scheme.rows.entries().size() < most_terms)
      require_round_trip(reading.scheme);
  }
}

void try_settings(const std::string& bytes) try {
  if (FormulaFile::is_one(Source("fuzz.pir", bytes))) return;
  ensure_well_formed(static_cast<const Problem&>(read_problem(Source("fuzz.pir", bytes)).settings));
} catch (const InputError&) {
  return;
}

void try_problem(Task task, const std::string& bytes) try {
  const EntropyProblem problem = read_entropy_problem({task, Source("fuzz", bytes)});
  ensure(task == Task::claim ? !problem.claims.empty() : problem.objectives.size() == 1, "a problem has no question");
} catch (const InputError&) {
  return;
}

}  // namespace

}  // namespace pircheck

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  for (const char* name : {"fuzz.pir", "fuzz.tex", "fuzz.md", "fuzz.csv"})
    pircheck::try_reader(name, std::string(data, size));
  for (const auto task : {pircheck::Task::claim, pircheck::Task::bound})
    pircheck::try_problem(task, std::string(data, size));
  pircheck::try_settings(std::string(data, size));
  return 0;
}
