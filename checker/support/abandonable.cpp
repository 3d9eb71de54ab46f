#include "checker/support/abandonable.hpp"

#include <atomic>
#include <cstdlib>
#include <future>
#include <mutex>
#include <thread>

namespace pircheck {

namespace {

std::atomic<int> running = 0;

void wait_for_all() {
  while (running > 0) std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

}  // namespace

void run_abandonable(const std::function<void()>& work, const Deadline& deadline) {
  static std::once_flag registered;
  std::call_once(registered, [] { std::atexit(wait_for_all); });
  std::packaged_task<void()> task(work);
  std::future<void> result = task.get_future();
  std::thread([task = std::move(task)]() mutable {
    task();
    --running;
  }).detach();
  ++running;
  if (result.wait_for(std::chrono::duration<double>(deadline.seconds_left())) != std::future_status::ready)
    throw Undecided(Deadline::reason);
  result.get();
}

bool abandoned_work_remains() { return running > 0; }

}  // namespace pircheck
