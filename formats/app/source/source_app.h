// Does what a Gradle build would to get from sources to a manifest. Both throw `InputError`.
#pragma once

#include <string>

#include "formats/app/app_files.h"
#include "formats/app/app_options.h"
#include "formats/app/project/folders.h"

namespace launchcheck::app_input {

/// This one manifest, completed by the build scripts and resources around it.
AppFiles read_manifest_app(const Path& path, std::string bytes, const AppOptions& options,
                           Notices& notices);

/// A module or project: its built manifest, or else those of its source sets and libraries, merged.
AppFiles read_folder_app(const Path& folder, const AppOptions& options, Notices& notices);

}  // namespace launchcheck::app_input
