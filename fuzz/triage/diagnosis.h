#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fuzz/store/findings.h"

namespace launchcheck::fuzz {

struct Diagnosis {
  FaultKind kind = FaultKind::crash;
  /// What reports of one fault share, from build to build. A crash's needs symbols.
  std::string cause;
  std::string message;
  /// Finer than `cause` and good for one build only, but it needs no symbols, which take seconds.
  std::string signature;
};

/// Reads a report by libFuzzer, a sanitizer or the harness. Nothing if `report` holds none.
std::optional<Diagnosis> diagnose(std::string_view report, const std::string& target);

}  // namespace launchcheck::fuzz
