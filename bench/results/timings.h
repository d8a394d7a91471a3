#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace launchcheck {

/// Nanoseconds an item, once for each repetition of each benchmark.
class Timings {
 public:
  /// Google Benchmark's own suffixes, such as "/manual_time", are left out of the name.
  void add(std::string_view name, double items_per_second);

  [[nodiscard]] std::optional<double> median(const std::string& name) const;
  [[nodiscard]] const std::map<std::string, std::vector<double>>& samples() const {
    return samples_;
  }

 private:
  std::map<std::string, std::vector<double>> samples_;
};

/// Reads what `--benchmark_out=FILE` wrote. Throws `InputError`.
Timings read_timings(const std::filesystem::path& path);

}  // namespace launchcheck
