#include "checker/support/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <memory>

namespace pircheck {

void limit_threads(std::size_t threads) {
  static std::unique_ptr<tbb::global_control> control;
  control.reset();
  control = std::make_unique<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads);
}

std::size_t thread_count() {
  return std::min(tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism),
                  static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()));
}

void parallel_ranges(std::size_t size, const std::function<void(std::size_t, std::size_t)>& work) {
  const std::size_t parts = std::min(size, thread_count());
  if (parts <= 1) return work(0, size);
  const auto start = [&](std::size_t part) { return size / parts * part + std::min(part, size % parts); };
  // A context of its own: otherwise an exception elsewhere could cancel these ranges without a word.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(
      std::size_t{0}, parts, [&](std::size_t part) { work(start(part), start(part + 1)); }, context);
}

}  // namespace pircheck
