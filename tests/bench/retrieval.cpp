#include <fmt/format.h>

#include <fstream>

#include "bench/bench.hpp"
#include "proofs/capacity/capacity.hpp"
#include "retrieval/crypto.hpp"

namespace pircheck::bench {

namespace {

constexpr std::size_t megabyte = 1'000'000;

std::vector<std::string> make_files(const Workplace& place, MessageCount files, std::size_t megabytes) {
  std::vector<std::string> paths;
  for (const MessageId file : files) {
    std::ofstream out(paths.emplace_back(place.folder / fmt::format("file-{}", file.number())));
    const std::string block = system_randomness().bytes(megabyte);
    for (std::size_t written = 0; written < megabytes; ++written) out << block;
  }
  return paths;
}

Seconds time_to_read(const std::vector<std::string>& paths, const std::function<void(std::string_view)>& use) {
  std::string block(megabyte, '\0');
  return time_of([&] {
    for (const std::string& path : paths) {
      for (std::ifstream in(path); in.read(block.data(), std::ssize(block));) use(block);
    }
  });
}

// Queries three databases, and has the first `databases` answer.
Cost answer(const Workplace& place, const std::vector<std::string>& paths, DatabaseCount databases) {
  cost_of(place, {"query", "-N", "3", "-K", std::to_string(paths.size()), "--want", "2", "-o", place.folder});
  Cost cost;
  for (const DatabaseId database : databases) {
    std::vector<std::string> arguments{"answer", "-o", place.folder / fmt::format("answer-{}", database.number()),
                                       place.folder / fmt::format("query-{}", database.number())};
    arguments.insert(arguments.end(), paths.begin(), paths.end());
    cost = cost_of(place, arguments);
  }
  return cost;
}

}  // namespace

void bench_retrieval(const Workplace& place) {
  const std::vector<std::string> large = make_files(place, MessageCount(4), 250);
  Hasher hasher;
  const Seconds reading = time_to_read(large, [](std::string_view) {});
  const Seconds hashing = time_to_read(large, [&](std::string_view block) { hasher.add(block); });
  const Cost answering = answer(place, large, DatabaseCount(1));
  report({"`answer` over four cached files of 250 MB, N=3",
          fmt::format("reading: {:.2f} s; reading and hashing: {:.2f} s", reading, hashing),
          fmt::format("{}: {:.2f} of the speed of hashing", answering.text(), hashing / answering.time)});

  const DatabaseCount databases(3);
  answer(place, make_files(place, MessageCount(3), 10), databases);
  Rational downloaded;
  for (const DatabaseId database : databases)
    downloaded += std::filesystem::file_size(place.folder / fmt::format("answer-{}", database.number()));
  const Rational rate = 10 * megabyte / downloaded;
  const Rational best = capacity(databases, MessageCount(3));
  report({"rate for files of 10 MB, N=K=3", fmt::format("the capacity: {:.6f}", best.approximate()),
          fmt::format("{:.6f}, {:.4f}% below it", rate.approximate(), 100 * (1 - rate / best).approximate())});
}

}  // namespace pircheck::bench
