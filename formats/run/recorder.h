#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "properties/replay/by_release.h"

namespace launchcheck {

/// Writes down what a subject does with scenarios, whatever they expect.
class Recorder {
 public:
  /// `notice` is told of each scenario that cannot be recorded.
  Recorder(Subject& subject, std::function<void(const std::string&)> notice)
      : subject_(&subject), notice_(std::move(notice)) {}

  /// The scenario with expectations after every step: one copy for each group of `levels` that
  /// does the same. The texts of several calls make one file.
  std::string to_launch_text(Scenario scenario, const ApiLevels& levels);

  /// Writes a CTS test and its manifest into a folder of their own below `folder`.
  void write_cts_test(const Scenario& scenario, ApiLevel level,
                      const std::filesystem::path& folder);

  [[nodiscard]] std::size_t recorded() const { return recorded_; }
  /// Scenarios that name a missing instance, or at which the subject broke down.
  [[nodiscard]] std::size_t failed() const { return failed_; }

 private:
  /// Only those in which every step was played.
  std::vector<ReleaseGroup> groups_of(const Scenario& scenario, const ApiLevels& levels);
  void note_left_out(const Scenario& scenario, ApiLevel level, const std::string& why);
  std::string unused_name_for(const Scenario& scenario);

  Subject* subject_;
  std::function<void(const std::string&)> notice_;
  std::set<std::string> names_;
  std::size_t recorded_ = 0;
  std::size_t failed_ = 0;
};

}  // namespace launchcheck
