// Input past these is refused. docs/app-inputs.md lists them for users.
#pragma once

#include <cstddef>

#include "formats/text/file.h"

namespace launchcheck::app_input {

/// A manifest or resource file in any form, and the text that a compiled one expands to.
inline constexpr std::size_t kLargestXml = 16 * kMebibyte;
inline constexpr std::size_t kMostElements = 250'000;
inline constexpr std::size_t kMostAttributes = 256;  ///< Of one element.
inline constexpr int kDeepestNesting = 64;           ///< Of elements, or of a script's brackets.
/// A value that is used, after placeholders and references are resolved.
inline constexpr std::size_t kLongestValue = 1024;
inline constexpr std::size_t kMostActivities = 20'000;

// What an archive's entries may expand to.
inline constexpr std::size_t kLargestResourceTables = 128 * kMebibyte;
inline constexpr std::size_t kLargestCode = 256 * kMebibyte;
inline constexpr std::size_t kMostResources = 1'000'000;  ///< Of a bundle.

inline constexpr std::size_t kLargestBuildFile = kMebibyte;
inline constexpr std::size_t kMostAppliedScripts = 256;  ///< For one module.
inline constexpr std::size_t kMostScriptValues = 20'000;
inline constexpr std::size_t kMostFolders = 50'000;  ///< Searched for a project's modules.

}  // namespace launchcheck::app_input
