#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/app/load_apps.h"

namespace launchcheck {

/// What `load_apps` made of some paths.
struct Imported {
  explicit Imported(const std::vector<std::filesystem::path>& paths,
                    const AppOptions& options = {});

  /// The first app's.
  [[nodiscard]] const AppInfo& app() const { return declared.catalog.apps.at(kBuiltInApps); }
  [[nodiscard]] std::string package() const { return text(app().package); }
  /// Throws if the first app has no such activity.
  [[nodiscard]] const ActivityInfo& operator[](std::string_view activity) const;
  [[nodiscard]] std::string affinity_of(std::string_view activity) const;
  [[nodiscard]] std::string text(Symbol symbol) const;
  [[nodiscard]] std::vector<std::string> activity_names() const;
  [[nodiscard]] std::string printed() const;

  Notices notices;
  Declarations declared;
};

/// The message of the `InputError` that loading throws, or "accepted".
std::string refusal_of(const std::filesystem::path& path, const AppOptions& options = {});

/// A manifest with the prefixes `android` and `tools`. Its components start on line 3.
std::string manifest_with(std::string_view components,
                          std::string_view manifest_attributes = R"(package="com.example")",
                          std::string_view application_attributes = "");

}  // namespace launchcheck
