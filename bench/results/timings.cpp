#include "bench/results/timings.h"

#include <algorithm>
#include <cstddef>
#include <nlohmann/json.hpp>

#include "formats/text/file.h"
#include "formats/text/input_error.h"

namespace launchcheck {

void Timings::add(std::string_view name, double items_per_second) {
  for (const std::string_view suffix : {"/iterations:", "/manual_time", "/real_time"}) {
    name = name.substr(0, name.find(suffix));
  }
  if (items_per_second > 0) samples_[std::string(name)].push_back(1e9 / items_per_second);
}

std::optional<double> Timings::median(const std::string& name) const {
  const auto found = samples_.find(name);
  if (found == samples_.end()) return std::nullopt;
  std::vector<double> sorted = found->second;
  std::ranges::sort(sorted);
  return (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]) / 2;
}

Timings read_timings(const std::filesystem::path& path) {
  constexpr std::size_t kLargestResult = 64 * kMebibyte;
  Timings timings;
  try {
    const auto result = nlohmann::json::parse(read_text_file(path, kLargestResult));
    for (const auto& run : result.at("benchmarks")) {
      if (run.value("run_type", "") != "iteration") continue;
      timings.add(run.at("name").get<std::string>(), run.value("items_per_second", 0.0));
    }
  } catch (const nlohmann::json::exception& error) {
    throw InputError({path.string()},
                     std::string("not a result of --benchmark_out: ") + error.what());
  }
  if (timings.samples().empty()) throw InputError({path.string()}, "holds no timings");
  return timings;
}

}  // namespace launchcheck
