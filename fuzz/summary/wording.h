// Figures and phrases that the terminal and the page share.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "fuzz/summary/summary.h"

namespace launchcheck::fuzz {

/// "12,345".
std::string with_commas(std::uint64_t number);
/// "987", "12.3k", "4.5M".
std::string rounded(double number);
/// "0:07", "12:03", "8:00:00".
std::string clock_time(Seconds time);
/// "1 finding", "2 findings".
std::string counted(std::uint64_t number, std::string_view noun);

/// Executions in a second of one job.
std::string speed_of(const TargetSummary& target);
/// "1,234 executions in 12:03 over 2 sessions".
std::string effort_of(const Summary& summary);
std::string unsorted_sentence(const Summary& summary);
/// A command that works from any folder.
std::string replay_of(const ShownFinding& finding);

inline constexpr std::string_view kDoesNotRecur =
    "Its input passes when played alone, so it depends on the inputs before it.";

}  // namespace launchcheck::fuzz
