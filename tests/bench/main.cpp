#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "base/deadline.hpp"
#include "base/words.hpp"
#include "bench/bench.hpp"

namespace pircheck::bench {

std::string Cost::text() const { return fmt::format("{:.2f} s, {:.0f} MB", time, megabytes); }

Seconds time_of(const std::function<void()>& work) {
  std::vector<Seconds> times;
  while (times.empty() || (times.size() < 3 && times[0] <= 3)) {
    const Seconds start = Deadline::now();
    work();
    times.push_back(Deadline::now() - start);
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

// Through GNU time, since a child of this process would inherit its peak memory.
Cost cost_of(const Workplace& place, const std::vector<std::string>& arguments, int code) {
  std::vector<std::string> words{"time", "--quiet", "-f", "%M", "-o", place.folder / "peak", place.program};
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, (place.folder / "out").c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  Cost cost;
  cost.time = time_of([&] {
    pid_t child = 0;
    int status = 0;
    ensure(posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ) == 0 &&
               waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == code,
           "a benchmark's run ended otherwise than it should");
  });
  posix_spawn_file_actions_destroy(&actions);
  std::ifstream(place.folder / "peak") >> cost.megabytes;
  cost.megabytes /= 1'000;
  return cost;
}

Cost cost_of(const Workplace& place, const std::string& arguments) {
  const auto words = split(arguments, ' ');
  return cost_of(place, std::vector<std::string>(words.begin(), words.end()));
}

void report(const Line& line) {
  fmt::print("| {} | {} | {} |\n", line.work, line.baseline, line.measured);
  std::fflush(stdout);
}

}  // namespace pircheck::bench

// pircheck_bench PROGRAM [walk] [checks] [settings] [formulas] [files] [proofs] [bounds] [solving] [retrieval]
int main(int count, char** words) {
  using namespace pircheck::bench;
  if (count < 2) return 2;
  const std::vector<std::string_view> chosen(words + 2, words + count);
  const Workplace place{words[1], std::filesystem::temp_directory_path() / fmt::format("pircheck-bench-{}", getpid())};
  std::filesystem::create_directory(place.folder);
  int code = 0;
  try {
    fmt::print("| work | baseline | pircheck |\n|---|---|---|\n");
    for (const auto& [name, run] : {std::pair("walk", &bench_walk),
                                    {"checks", &bench_checks},
                                    {"settings", &bench_settings},
                                    {"formulas", &bench_formulas},
                                    {"files", &bench_files},
                                    {"proofs", &bench_proofs},
                                    {"bounds", &bench_bounds},
                                    {"solving", &bench_solving},
                                    {"retrieval", &bench_retrieval}}) {
      if (chosen.empty() || std::ranges::count(chosen, name) > 0) run(place);
    }
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    code = 1;
  }
  std::filesystem::remove_all(place.folder);
  return code;
}
