// The flags with which `check` and `import` take what an app's files do not say.
#pragma once

#include <filesystem>
#include <vector>

#include "cli/frame/command.h"
#include "formats/app/app_options.h"

namespace launchcheck {

/// `options`, followed by the app flags.
std::vector<Option> with_app_options(std::vector<Option> options);

/// Throws `InputError`.
AppOptions read_app_options(const Arguments& arguments);

std::vector<std::filesystem::path> app_paths(const Arguments& arguments);

}  // namespace launchcheck
