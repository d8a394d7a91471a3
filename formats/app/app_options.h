#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/release/release.h"

namespace launchcheck {

/// What the user supplies because an app's files do not say it. Each overrides what they do say.
struct AppOptions {
  std::string package;         ///< The application id.
  std::string code_namespace;  ///< What `.Name` classes are relative to.
  std::string variant;         ///< "freeRelease", or only a flavour or build type.
  std::optional<ApiLevel> min_sdk;
  std::optional<ApiLevel> target_sdk;
  std::map<std::string, std::string> placeholders;  ///< By name, without `${}`.
  std::map<std::string, std::string> resources;     ///< By "type/name", without `@`.
  /// Resources can differ by API level. They are read as on this one, by default the newest.
  std::optional<ApiLevel> level;
};

/// Things the user should know that do not stop a command: a sentence each, for standard error.
/// They quote the app's files, so escape them for the terminal.
using Notices = std::vector<std::string>;

}  // namespace launchcheck
