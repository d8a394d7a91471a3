#include "properties/runner/parallel.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <thread>
#include <vector>

namespace launchcheck {

unsigned available_cores() {
#ifdef __linux__
  cpu_set_t cores{};
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void run_in_parallel(unsigned jobs, const std::function<void(unsigned)>& work,
                     const std::function<void()>& meanwhile) {
  std::vector<std::future<void>> running;
  running.reserve(jobs);
  for (unsigned job = 0; job < jobs; ++job) {
    running.push_back(std::async(std::launch::async, std::cref(work), job));
  }
  for (std::future<void>& job : running) {
    while (meanwhile && job.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
      meanwhile();
    }
    job.get();
  }
}

void for_each_in_parallel(std::size_t items, unsigned jobs,
                          const std::function<void(std::size_t, unsigned)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto threads = static_cast<unsigned>(std::min<std::size_t>(items, std::max(jobs, 1U)));
  run_in_parallel(threads, [&](unsigned job) {
    for (std::size_t item = next++; item < items; item = next++) work(item, job);
  });
}

}  // namespace launchcheck
