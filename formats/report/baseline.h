#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "properties/report.h"

namespace launchcheck {

/// The findings that a project has accepted, so that only new ones fail its build.
class Baseline {
 public:
  /// Accepts every finding of `report`.
  explicit Baseline(const Report& report);
  /// Throws `InputError` if the file is missing, is no baseline, or is of a newer version.
  static Baseline read(const std::filesystem::path& file);

  /// Replaces the file in one step.
  void write(const std::filesystem::path& file) const;

  /// Takes the accepted findings out of `report`, and returns them. One that was accepted as
  /// possible and has become certain is new, and so is one that has spread to another activity.
  std::vector<Finding> remove_accepted(Report& report) const;

 private:
  using InvariantAndCause = std::pair<std::string, std::string>;
  struct Entry {
    Severity severity = Severity::certain;
    std::string message;               ///< For whoever reviews the file; it is not compared.
    std::set<std::string> activities;  ///< Those that may make the mistake; with none, any may.
  };

  Baseline() = default;
  static InvariantAndCause key_of(const Finding& finding);
  void accept(const InvariantAndCause& key, Entry entry);
  [[nodiscard]] bool accepts(const Finding& finding) const;

  std::map<InvariantAndCause, Entry> entries_;
};

}  // namespace launchcheck
