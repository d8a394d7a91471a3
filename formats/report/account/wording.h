// The words that every form of report shares. None of it is escaped.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/report/write_report.h"
#include "properties/report.h"

namespace launchcheck {

inline constexpr std::string_view kPreconditionsTitle =
    "How often each invariant's precondition held";
inline constexpr std::string_view kKnownBreaksTitle = "How often each known break was met";

std::string_view name_of(Severity severity);

struct StopWording {
  std::string_view key;  ///< For programs.
  std::string_view sentence;
};
StopWording wording_of(StopReason reason);

/// "17,000".
std::string with_thousands(std::uint64_t number);

/// "Android 6 to 10 and 12 (API 23-29, 31)".
std::string describe_releases(const ApiLevels& levels);

/// "AndroidManifest.xml:12".
std::string describe_location(const SourceLocation& location);

/// What a built-in invariant asks for, in one sentence; empty for any other name.
std::string_view invariant_sentence(std::string_view name);

/// "2 findings: 1 certain, 1 possible."
std::string summary_headline(const Report& report, const ReportOptions& options);

/// What was checked, which bound ended the run, the known breaks met, and what was never reached.
std::vector<std::string> summary_sentences(const Report& report, const ReportOptions& options);

/// "Never reached: ...", or empty if everything was.
std::string describe_unreached(const Report& report);

}  // namespace launchcheck
