// Each benchmark prints rows of a Markdown table: the work, its baseline, and pircheck.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace pircheck::bench {

using Seconds = double;

struct Workplace {
  std::string program;
  std::filesystem::path folder;  // for files
};

struct Cost {
  Seconds time = 0;
  double megabytes = 0;
  [[nodiscard]] std::string text() const;
};

// The median of three runs, or one run if that takes more than three seconds.
Seconds time_of(const std::function<void()>& work);

// The whole program as a process, timed likewise. It must exit with `code`.
Cost cost_of(const Workplace& place, const std::vector<std::string>& arguments, int code = 0);
Cost cost_of(const Workplace& place, const std::string& arguments);

struct Line {
  std::string work;
  std::string baseline;
  std::string measured;
};
void report(const Line& line);

void bench_walk(const Workplace& place);
void bench_checks(const Workplace& place);
void bench_settings(const Workplace& place);
void bench_formulas(const Workplace& place);
void bench_files(const Workplace& place);
void bench_proofs(const Workplace& place);
void bench_bounds(const Workplace& place);
void bench_solving(const Workplace& place);
void bench_retrieval(const Workplace& place);

}  // namespace pircheck::bench
