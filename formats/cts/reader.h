// The intent tests of Android's Compatibility Test Suite. docs/cts.md describes the translation.
#pragma once

#include <filesystem>
#include <string_view>

#include "formats/text/file.h"
#include "properties/scenario.h"

namespace launchcheck {

inline constexpr std::size_t kLargestCtsFile = 4 * kMebibyte;
/// Stands for the test's right to start its first activity from the background.
inline constexpr std::string_view kCtsPermission = "START_ACTIVITIES_FROM_BACKGROUND";

/// Whether the file seems to be such a test, rather than some other JSON.
bool is_cts_test(const std::filesystem::path& file);

/// Reads a test, with the AndroidManifest.xml beside it or in a folder above. Throws `InputError`.
Scenario load_cts_test(const std::filesystem::path& file);

}  // namespace launchcheck
