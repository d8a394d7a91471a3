// The statistics of one session: one run of the command on a folder.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace launchcheck::fuzz {

using Seconds = std::chrono::duration<double>;

/// libFuzzer's two measures. Features also count how often edges ran, and the model's feedback.
struct Coverage {
  std::uint64_t edges = 0;
  std::uint64_t features = 0;

  friend bool operator==(const Coverage&, const Coverage&) = default;
};

struct Sample {
  Seconds time{0};
  Coverage coverage;
};

struct TargetRecord {
  std::uint64_t executions = 0;
  Seconds worked{0};            ///< Summed over jobs.
  std::vector<Sample> samples;  ///< The best coverage so far, timed from the session's start.
  std::set<std::string> rules;  ///< The decision reasons that the target tracks.
  std::set<std::string> reached;
  std::string error;  ///< Why it could not run.
};

struct Session {
  Seconds started{0};  ///< Since 1970.
  Seconds length{0};
  std::uint64_t seed = 0;
  std::map<std::string, TargetRecord> targets;
};

/// Appends `sample` if it improves on the last, and thins the series so that it stays short.
void add_sample(std::vector<Sample>& samples, Sample sample);

}  // namespace launchcheck::fuzz
