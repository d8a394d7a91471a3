#pragma once

#include <filesystem>

#include "formats/app/app_files.h"

namespace launchcheck::app_input {

/// An APK, or an app bundle with all of its modules. Throws `InputError`.
AppFiles read_archive_app(const std::filesystem::path& path);

}  // namespace launchcheck::app_input
