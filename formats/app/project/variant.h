#pragma once

#include <map>
#include <string>
#include <vector>

#include "formats/app/gradle/build.h"

namespace launchcheck::gradle {

/// One flavour of each dimension and a build type. It points into its `Build`.
struct Variant {
  std::string name;  ///< "freeRelease".
  /// Highest priority first: the build type, the flavours, `defaultConfig`.
  std::vector<const Config*> configs;
  /// Likewise, from the variant's own to "main".
  std::vector<std::string> source_sets;

  /// The one of the highest priority, or null.
  [[nodiscard]] const Setting* find(ConfigSetting setting) const;
  /// All that is appended to the id. Its value is unknown if any part is.
  [[nodiscard]] Setting id_suffix() const;
  [[nodiscard]] std::map<std::string, std::string> values(
      std::map<std::string, Known> Config::* kind) const;
  /// Whether a dependency in this configuration, such as "releaseImplementation", is in the app.
  [[nodiscard]] bool packages(const std::string& configuration) const;
};

/// `wanted` is a variant's name, or only some of its parts. The rest is filled in: "release", and
/// the flavours that keep the application id or make it `code_namespace`, else the default ones.
/// Nothing if `wanted` has a part that the build lacks.
std::optional<Variant> choose_variant(const Build& build, const std::string& wanted,
                                      const std::string& code_namespace);

/// The variant of a library that goes into `app`.
Variant matching_variant(const Build& library, const Variant& app);

/// "the flavours are free, paid and the build types debug, release".
std::string describe_variants(const Build& build);

}  // namespace launchcheck::gradle
