// What a module's build scripts say about its manifest.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/app/gradle/evaluator.h"

namespace launchcheck::gradle {

struct Setting {
  Known value;
  Origin origin;
};

/// `defaultConfig`, a product flavour or a build type.
struct Config {
  std::optional<Setting> code_namespace;  ///< Only in `defaultConfig`.
  std::optional<Setting> application_id;
  std::optional<Setting> id_suffix;
  std::optional<Setting> min_sdk;
  std::optional<Setting> target_sdk;
  std::optional<Setting> dimension;
  std::optional<Setting> is_default;
  std::map<std::string, Known> placeholders;
  std::map<std::string, Known> resources;  ///< From `resValue`, by "type/name".
  std::size_t order = 0;                   ///< Of declaration.
};

using ConfigSetting = std::optional<Setting> Config::*;
using Configs = std::map<std::string, Config>;

/// Where a script moved a source set's files to, relative to the module.
struct SourceSet {
  std::string manifest;
  std::vector<std::string> resource_folders;
};

struct ProjectDependency {
  std::string configuration;  ///< "implementation", "releaseApi".
  std::string path;           ///< ":core:data", or "core.data" from a type-safe accessor.
};

/// What a script can do to the manifest.
enum class Subject : std::uint8_t {
  application_id,
  code_namespace,
  min_sdk,
  target_sdk,
  placeholder,
  resource,
  manifest_path,
  applied_script,
};

struct Build {
  Config defaults;
  Configs flavours;
  Configs build_types{{"debug", {}}, {"release", {}}};
  std::vector<std::string> dimensions;
  std::map<std::string, SourceSet> source_sets;
  std::vector<ProjectDependency> dependencies;
  /// The first statement on each subject that only running Gradle could follow.
  std::map<Subject, Origin> skipped;
  bool applies_application_plugin = false;
};

}  // namespace launchcheck::gradle
