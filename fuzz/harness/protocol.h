// What a campaign and a fuzzer tell each other, beyond libFuzzer's own flags and output.
#pragma once

#include <string_view>

namespace launchcheck::fuzz {

/// The one target whose inputs are `.launch` text.
inline constexpr std::string_view kLaunchTarget = "launch";

// Environment variables that a fuzzer reads.

/// If set, the fuzzer prints the progress lines below.
inline constexpr const char* kProgressVariable = "LAUNCHCHECK_FUZZ_PROGRESS";
/// The levels to play, as `--api` takes them. Unset or empty is all.
inline constexpr const char* kApiVariable = "LAUNCHCHECK_FUZZ_API";
/// Causes of `Failure` to pass over, with commas between, or `kEveryCause`.
inline constexpr const char* kKnownVariable = "LAUNCHCHECK_FUZZ_KNOWN";
inline constexpr std::string_view kEveryCause = "*";
/// The file that takes the shrunk scenario of a `Failure`.
inline constexpr const char* kScenarioVariable = "LAUNCHCHECK_FUZZ_SCENARIO";
/// If set, the extra counters stay zero, to measure what they are worth.
inline constexpr const char* kNoModelFeedbackVariable = "LAUNCHCHECK_FUZZ_NO_MODEL_FEEDBACK";

// How its lines on standard error begin.

inline constexpr std::string_view kExecutionsLine = "launchcheck: executions ";
/// At the start, one for each decision reason that the target tracks.
inline constexpr std::string_view kRuleLine = "launchcheck: rule ";
inline constexpr std::string_view kReachedLine = "launchcheck: reached ";
/// "CAUSE: message" follows.
inline constexpr std::string_view kFailureLine = "launchcheck: failure ";

}  // namespace launchcheck::fuzz
