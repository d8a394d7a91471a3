#include "bench/results/ratios.h"

#include <fmt/core.h>

#include <cstdint>
#include <vector>

namespace launchcheck {
namespace {

enum class Bound : std::uint8_t { at_most, at_least };

struct SpeedTarget {
  std::string numerator;
  std::string denominator;
  Bound bound;
  double limit;
};

void add_lookup_targets(std::vector<SpeedTarget>& targets, const std::string& function,
                        const std::vector<std::string>& cases) {
  const auto name = [&](const char* implementation, const std::string& kind, int tasks) {
    return fmt::format("{}/{}/{}/{}", function, implementation, kind, tasks);
  };
  for (const std::string& kind : cases) {
    targets.push_back({name("index", kind, 8), name("scan", kind, 8), Bound::at_most, 1.2});
    targets.push_back({name("index", kind, 4096), name("index", kind, 8), Bound::at_most, 3});
  }
  targets.push_back({name("scan", "miss", 64), name("index", "miss", 64), Bound::at_least, 8});
  targets.push_back({name("scan", "miss", 512), name("index", "miss", 512), Bound::at_least, 50});
  targets.push_back({name("baseline", "miss", 8), name("index", "miss", 8), Bound::at_least, 5});
}

std::vector<SpeedTarget> speed_targets() {
  std::vector<SpeedTarget> targets;
  add_lookup_targets(targets, "find_task", {"hit", "affinity", "miss"});
  add_lookup_targets(targets, "find_activity", {"hit", "miss"});
  for (const std::string step : {"start", "finish", "move_to_front"}) {
    targets.push_back({step + "/index/4096", step + "/index/8", Bound::at_most, 4});
  }
  targets.push_back({"upkeep/index/8", "upkeep/scan/8", Bound::at_most, 1.15});
  targets.push_back({"step/checked", "step/bare", Bound::at_most, 4});
  targets.push_back({"step/rc_state", "step/checked", Bound::at_least, 10});
  targets.push_back({"jobs/1", "jobs/2", Bound::at_least, 1.8});
  return targets;
}

}  // namespace

std::string ratio_table(const Timings& timings) {
  std::string table =
      "| Time of | ns | over time of | ns | Ratio | Target |\n| --- | --: | --- | --: | --: | --- "
      "|\n";
  for (const SpeedTarget& target : speed_targets()) {
    const auto numerator = timings.median(target.numerator);
    const auto denominator = timings.median(target.denominator);
    if (!numerator || !denominator) continue;
    const double ratio = *numerator / *denominator;
    const bool at_most = target.bound == Bound::at_most;
    const bool met = at_most ? ratio <= target.limit : ratio >= target.limit;
    table += fmt::format("| {:30} | {:7.1f} | {:29} | {:6.1f} | {:7.2f} | {} {}{} |\n",
                         target.numerator, *numerator, target.denominator, *denominator, ratio,
                         at_most ? "at most" : "at least", target.limit, met ? "" : ", MISSED");
  }
  return table;
}

}  // namespace launchcheck
