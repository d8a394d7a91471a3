// Turns what a user calls "my app" into declarations. docs/app-inputs.md describes each kind.
#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "formats/app/app_options.h"
#include "properties/apps/check_forms.h"
#include "properties/scenario.h"

namespace launchcheck {

/// Installs the apps side by side. Each path is a source or merged manifest, a Gradle module or
/// project folder, an APK, an AAB, or a `.launch` file, whose declarations are taken.
/// Throws `InputError`.
Declarations load_apps(std::span<const std::filesystem::path> paths, const AppOptions& options,
                       Notices& notices);

/// The same for apps whose manifests use resources that differ by API level: every form that they
/// take, oldest first. Most apps have just one.
std::vector<AppsSince> load_apps_by_level(std::span<const std::filesystem::path> paths,
                                          AppOptions options, Notices& notices);

/// Whether `load_apps` takes it for a `.launch` file.
bool is_scenario_path(const std::filesystem::path& path);

/// Adds the app in one manifest, Gradle folder, APK or AAB to `declared`. Throws `InputError`, also
/// when its package is already installed.
AppId install_app(const std::filesystem::path& path, const AppOptions& options,
                  Declarations& declared, Notices& notices);

}  // namespace launchcheck
