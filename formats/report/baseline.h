#pragma once

#include <filesystem>
#include <string>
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

  /// Takes the accepted findings out of `report`, and returns them.
  std::vector<Finding> remove_accepted(Report& report) const;

 private:
  struct Entry {
    std::string invariant;
    std::string cause;
    Severity severity = Severity::certain;
    std::string message;  ///< For whoever reviews the file; it is not compared.
  };

  Baseline() = default;

  std::vector<Entry> entries_;
};

}  // namespace launchcheck
